// How a call travels from the user to a tier. Only the replay and the generated code need to know.

import type { Effects } from "./call.ts";
import type { Arguments } from "./unpack.ts";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A function that takes its `this` as the first argument. */
export type TakingSelf = (self: unknown, ...args: unknown[]) => unknown;

/** Unlike `f.call`, which `f` or a Proxy of it may have replaced, this always runs `f`. */
export function takingSelf(f: (...args: never[]) => unknown): TakingSelf {
  return Function.call.bind(f as Callable);
}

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
  all?: Arguments,
  effects?: Effects,
) => unknown;

/** Its `run` can change, so callers keep the object. */
export interface Dispatcher {
  readonly run: Runner;
}

/** The function that users call. `construct` takes the calls with `new`, if they differ from others. */
export function createEntry(
  dispatch: (entry: Callable) => Dispatcher,
  construct?: (target: unknown, args: Arguments) => unknown,
): Callable {
  const dispatcher = dispatch(entry);
  const runListed = (self: unknown, args: Arguments, target: unknown) =>
    target && construct ? construct(target, args) : runWith(dispatcher, self, args);
  function entry(this: unknown, a0: unknown, a1: unknown, a2: unknown, a3: unknown): unknown {
    // biome-ignore-start lint/complexity/noArguments: a rest parameter would always make a list.
    const count = arguments.length;
    // Two calls, so that the engine need not make `arguments` for the second.
    if (count > SEPARATE_COUNT || new.target) return runListed(this, arguments, new.target);
    // biome-ignore-end lint/complexity/noArguments: see above.
    return dispatcher.run(this, count, a0, a1, a2, a3);
  }
  return entry;
}

export function runWith(dispatcher: Dispatcher, self: unknown, args: Arguments): unknown {
  return dispatcher.run(self, args.length, args[0], args[1], args[2], args[3], args);
}

/** The arguments that a runner got, where it got no list of them. */
export function listArguments(
  count: number,
  a0: unknown,
  a1: unknown,
  a2: unknown,
  a3: unknown,
): unknown[] {
  // Written out, as setting `length` is a slow call.
  if (count < 3) return count === 0 ? [] : count === 1 ? [a0] : [a0, a1];
  return count === 3 ? [a0, a1, a2] : [a0, a1, a2, a3];
}
