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

export function runWith(run: Runner, self: unknown, args: readonly unknown[]): unknown {
  return run(self, args, args.at(0), args.at(1), args.at(2), args.at(3));
}
