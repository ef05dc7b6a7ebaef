import type { Fields } from "../values/objects.ts";

export type Body = (this: unknown, record: Fields) => unknown;

/**
 * Makes one call, with `self` as its `this`. The first four arguments come a second time on their
 * own, because an optimising compiler loses track of a value's type once it has been in a list.
 */
export type Runner = (
  self: unknown,
  args: ArrayLike<unknown>,
  a0: unknown,
  a1: unknown,
  a2: unknown,
  a3: unknown,
) => unknown;

/** Its `run` can change, so callers keep the object. */
export interface Dispatcher {
  readonly run: Runner;
}

export function runWith(dispatcher: Dispatcher, self: unknown, args: readonly unknown[]): unknown {
  const { length } = args;
  // An index past the end would ask `Array.prototype`.
  const at = (index: number) => (index < length ? args[index] : undefined);
  return dispatcher.run(self, args, at(0), at(1), at(2), at(3));
}
