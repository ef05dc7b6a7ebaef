import type { Fields } from "../values/objects.ts";

export type Body = (this: unknown, record: Fields) => unknown;

/** How many arguments a runner gets on their own. */
export const SEPARATE_COUNT = 4;

/**
 * Makes one call of `count` arguments, with `self` as its `this`. Most calls have no list of `all`
 * of them: making one costs more than the checks, and the engine loses track of its values' types.
 */
export type Runner = (
  self: unknown,
  count: number,
  a0: unknown,
  a1: unknown,
  a2: unknown,
  a3: unknown,
  all: readonly unknown[] | undefined,
) => unknown;

/** Its `run` can change, so callers keep the object. */
export interface Dispatcher {
  readonly run: Runner;
}

export function runWith(dispatcher: Dispatcher, self: unknown, args: readonly unknown[]): unknown {
  const { length } = args;
  // An index past the end would ask `Array.prototype`.
  return dispatcher.run(
    self,
    length,
    length > 0 ? args[0] : undefined,
    length > 1 ? args[1] : undefined,
    length > 2 ? args[2] : undefined,
    length > 3 ? args[3] : undefined,
    args,
  );
}

/** The arguments that a runner got, as a list. */
export function listArguments(
  count: number,
  a0: unknown,
  a1: unknown,
  a2: unknown,
  a3: unknown,
  all: readonly unknown[] | undefined,
): readonly unknown[] {
  // Written out, as setting `length` is a slow call.
  if (all || count === 0) return all ?? [];
  if (count < 3) return count === 1 ? [a0] : [a0, a1];
  return count === 3 ? [a0, a1, a2] : [a0, a1, a2, a3];
}
