import type { Fault } from "../../binding/fault.ts";
import { isList } from "../../values/objects.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import {
  emptyFault,
  implementNumeric,
  type PairArgs,
  takingPair,
  toInput,
  withDefault,
  withSkipMissing,
} from "../declare/define.ts";
import type { Pairwise } from "../declare/type-level-pairs.ts";
import { visitPairs } from "../input/pairs.ts";
import { typedOf, withKernelsFor } from "../input/sources.ts";
import type { Kernels } from "../kernels/kernels.ts";
import type { Typed } from "../kernels/typed.ts";

/** The type of `dot`. */
export type Dot = Pairwise;

function areSameFloats(a: Typed, b: Typed): boolean {
  const tag = a[Symbol.toStringTag];
  return tag === b[Symbol.toStringTag] && (tag === "Float32Array" || tag === "Float64Array");
}

function compute({ a, b, skipMissing }: PairArgs, kernels: Kernels): number | Fault {
  const total = new ExactSum();
  const [first, second] = [typedOf(a), typedOf(b)];
  if (first?.length && first.length === second?.length && areSameFloats(first, second))
    return kernels.dot(first, second, total, skipMissing) > 0 ? total.over(1) : emptyFault("a");

  let count = 0;
  visitPairs(
    toInput([a], skipMissing, "a"),
    toInput([b], skipMissing, "b"),
    kernels,
    (left, right) => {
      count += kernels.dot(left, right, total, skipMissing);
    },
  );
  return count > 0 ? total.over(1) : emptyFault("a");
}

function declareDot(): Dot {
  return implementNumeric(
    withDefault(withSkipMissing(takingPair("dot"))),
    (args: PairArgs) =>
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
