import { BRIEF_SUM, ExactSum } from "../arithmetic/exact-sum.ts";
import { pairwise } from "../declare/families.ts";
import type { Pairwise } from "../declare/type-level-pairs.ts";
import type { Pairs } from "../input/pairs.ts";
import { MIN_LENT_LENGTH } from "../input/reader.ts";
import { typedOf } from "../input/sources.ts";
import { addProducts } from "../kernels/sum.ts";
import { holdsFloats, kindOf } from "../kernels/typed.ts";

/** The type of `dot`. */
export type Dot = Pairwise;

/** Then the kernels can read both in their own width. */
function areSameFloats({ first: a, second: b }: Pairs): boolean {
  const left = typedOf(a.sources[0], MIN_LENT_LENGTH);
  const right = left && typedOf(b.sources[0], left.length);
  return (
    !!right && right.length === left.length && holdsFloats(left) && kindOf(left) === kindOf(right)
  );
}

function compute(pairs: Pairs): number | undefined {
  const { first: a, second: b, space } = pairs;
  const byParts = areSameFloats(pairs);
  const total = new ExactSum();
  let count = 0;
  while (pairs.step(byParts))
    count += addProducts(space, a.values, b.values, a.length, total, a.skipsMissing);
  return count > 0 ? total.over(1) : undefined;
}

/**
 * The exact sum of the rounded products. `skipMissing` leaves out each pair that lacks a value.
 *
 * @example
 * dot([1, 2, 3], [4, 5, 6]); // 32
 */
export const dot: Dot = /* @__PURE__ */ pairwise("dot", {
  ownOptions: [],
  compute,
  ofShort(space, a, b, length) {
    addProducts(space, a, b, length, BRIEF_SUM.clear(), false);
    return BRIEF_SUM.over(1);
  },
});
