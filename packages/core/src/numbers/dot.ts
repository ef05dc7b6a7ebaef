import type { Fault } from "../binding/fault.ts";
import type { Calls } from "../functions/static/calls.ts";
import type { Declared, Traits } from "../functions/static/declared.ts";
import type { AnyCall, Callable, CallFor } from "../functions/static/fn.ts";
import type { Judging, Unread } from "../functions/static/judging.ts";
import { isList } from "../values/objects.ts";
import { ExactSum } from "./exact/exact-sum.ts";
import { BlockReader } from "./input/block-reader.ts";
import {
  collectionType,
  emptyFault,
  implementNumeric,
  rangeFault,
  signatureNamed,
  withDefault,
  withSkipMissing,
} from "./input/declare.ts";
import { typedOf, withKernelsFor } from "./input/sources.ts";
import type { Kernels } from "./kernels/kernels.ts";
import type { Typed } from "./kernels/typed.ts";
import type {
  CommonOptions,
  CommonParameters,
  Last,
  MaybeMissing,
  Refusal,
  Skipping,
} from "./static.ts";

type Vector<Name extends string, Item> = Declared<
  "param",
  Name,
  Iterable<Item>,
  Iterable<Item>,
  Traits<true, Name, false>
>;
type Parameters<Item> = [Vector<"a", Item>, Vector<"b", Item>, ...CommonParameters<number>];

/** The type of `dot`. */
export type Dot = Callable<Parameters<MaybeMissing>, number> & {
  <Default = never>(
    ...args:
      | [a: Iterable<number>, b: Iterable<number>, options?: Last<CommonOptions<Default>>]
      | [
          a: Iterable<MaybeMissing>,
          b: Iterable<MaybeMissing>,
          options: Last<CommonOptions<Default> & Skipping>,
        ]
  ): number | NoInfer<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Judging<Args, Calls<Parameters<number>>, CallFor<Parameters<number>, Args>>
  ): number;
  (...args: AnyCall<Parameters<number>>): number;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<
      Args,
      Calls<Parameters<number>>,
      [Vector<"a", MaybeMissing>, Vector<"b", MaybeMissing>]
    >
  ): number;
};

interface DotArgs {
  readonly a: unknown;
  readonly b: unknown;
  readonly skipMissing: boolean;
}

function areSameFloats(a: Typed, b: Typed): boolean {
  const tag = a[Symbol.toStringTag];
  return tag === b[Symbol.toStringTag] && (tag === "Float32Array" || tag === "Float64Array");
}

function compute({ a, b, skipMissing }: DotArgs, kernels: Kernels): number | Fault {
  const total = new ExactSum();
  const [first, second] = [typedOf(a), typedOf(b)];
  if (first?.length && first.length === second?.length && areSameFloats(first, second))
    return kernels.dot(first, second, total, skipMissing) > 0 ? total.over(1) : emptyFault("a");

  // A missing value stays as NaN, so that it takes its partner with it.
  const missing = skipMissing ? "keep" : "reject";
  const left = new BlockReader(
    { name: "a", sources: [a], missing, by: undefined },
    kernels,
    kernels.staging[0],
  );
  const right = new BlockReader(
    { name: "b", sources: [b], missing, by: undefined },
    kernels,
    kernels.staging[1],
  );
  let read = 0;
  let count = 0;
  try {
    for (;;) {
      const ours = left.next();
      const theirs = right.next();
      const [aLength, bLength] = [read + (ours?.length ?? 0), read + (theirs?.length ?? 0)];
      if (aLength !== bLength) {
        const shorter = `"${aLength < bLength ? "a" : "b"}" ends after ${Math.min(aLength, bLength)} values`;
        throw rangeFault("b", `must have the same length as "a", but ${shorter}`);
      }
      if (!ours || !theirs) return count > 0 ? total.over(1) : emptyFault("a");
      count += kernels.dot(ours, theirs, total, skipMissing);
      read = aLength;
    }
  } finally {
    left.close();
    right.close();
  }
}

function declareDot(): Dot {
  const signature = signatureNamed("dot").param("a", collectionType()).param("b", collectionType());
  return implementNumeric(
    withDefault(withSkipMissing(signature)),
    (args: DotArgs) =>
      withKernelsFor({ sources: [args.a, args.b] }, (kernels) => compute(args, kernels)),
    (body) => (self, count, a, b) =>
      count === 2 && isList(a) && isList(b)
        ? body.call(self, { a, b, skipMissing: false })
        : undefined,
  );
}

/**
 * The exact sum of the rounded products. `skipMissing` leaves out each pair that lacks a value.
 *
 * @example
 * dot([1, 2, 3], [4, 5, 6]); // 32
 */
export const dot: Dot = /* @__PURE__ */ declareDot();
