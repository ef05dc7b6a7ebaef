import { BRIEF_SUM, ExactSum } from "../arithmetic/exact-sum.ts";
import { pairwise } from "../declare/families.ts";
import type { Pairwise } from "../declare/type-level-pairs.ts";
import type { Pairs } from "../input/pairs.ts";
import { MIN_LENT_LENGTH } from "../input/reader.ts";
import { typedOf } from "../input/sources.ts";
import { addProducts } from "../kernels/sum.ts";
import { holdsFloats, type Typed } from "../kernels/typed.ts";

/** The type of `dot`. */
export type Dot = Pairwise;

/** Then the loops can read both in their own width. */
function areSameFloats(a: Typed, b: Typed): boolean {
  return a.length === b.length && holdsFloats(a) && a[Symbol.toStringTag] === b[Symbol.toStringTag];
}

function compute(pairs: Pairs): number | undefined {
  const { first: a, second: b, space } = pairs;
  const left = typedOf(a.sources[0], MIN_LENT_LENGTH);
  const right = left && typedOf(b.sources[0], MIN_LENT_LENGTH);
  const byParts = !!right && areSameFloats(left, right);
  const total = new ExactSum();
  let count = 0;
  // Kernels take parts of any length, so there is nothing to read.
  if (byParts && space.kernels)
    count = addProducts(space, left, right, left.length, total, a.skipsMissing);
  else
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
