import { additionError } from "../arithmetic/bits.ts";
import type { Extent, Workspace } from "./kernels.ts";
import { extend } from "./order.ts";

const square = (deviation: number) => deviation * deviation;

function laneSquares(block: Float64Array, index: number, scale: number, offset: number): number {
  const first = square(block[index]! * scale - offset) + square(block[index + 2]! * scale - offset);
  return (
    first +
    (square(block[index + 4]! * scale - offset) + square(block[index + 6]! * scale - offset))
  );
}

/**
 * The sum of `(x * scale - center * scale) ** 2`.
 *
 * Whole groups of eight go to two lanes, even and odd, as in SIMD. A lane adds a group's four
 * squares pairwise, and keeps the rounding error of its running sum. The last values go one by one.
 *
 * The relative error, in units of 2^-53: 2 from squaring a rounded difference, 1 from rounding the
 * square, 2 from the pairwise sum and 1 from the last addition. 1e-15 is 9 such units.
 */
export function squares(
  { kernels }: Workspace,
  block: Float64Array,
  length: number,
  center: number,
  scale: number,
): number {
  if (kernels) return kernels.squares(block, length, center, scale);
  const offset = center * scale;
  let even = 0;
  let odd = 0;
  let evenError = 0;
  let oddError = 0;
  let index = 0;
  for (; index + 8 <= length; index += 8) {
    const evenGroup = laneSquares(block, index, scale, offset);
    const oddGroup = laneSquares(block, index + 1, scale, offset);
    evenError += additionError(even, evenGroup, even + evenGroup);
    oddError += additionError(odd, oddGroup, odd + oddGroup);
    even += evenGroup;
    odd += oddGroup;
  }
  let total = even + odd;
  let error = evenError + oddError + additionError(even, odd, total);
  for (; index < length; index++) {
    const term = square(block[index]! * scale - offset);
    error += additionError(total, term, total + term);
    total += term;
  }
  return total + error;
}

/** `squares` with a scale of 1, and `extend`, of a block without NaN. */
export function squaresAndExtent(
  space: Workspace,
  block: Float64Array,
  length: number,
  center: number,
  extent: Extent,
): number {
  if (space.kernels) return space.kernels.squaresAndExtent(block, length, center, extent);
  extend(space, block, length, extent, "both", false);
  return squares(space, block, length, center, 1);
}

/**
 * As `squares`, of the products of two blocks' deviations. For a block and itself it gives the same bits,
 * but in 1.6 times the time, so the two keep their own loops.
 */
export function cross(
  { kernels }: Workspace,
  a: Float64Array,
  b: Float64Array,
  length: number,
  aCenter: number,
  aScale: number,
  bCenter: number,
  bScale: number,
): number {
  if (kernels) return kernels.cross(a, b, length, aCenter, aScale, bCenter, bScale);
  const aOffset = aCenter * aScale;
  const bOffset = bCenter * bScale;
  const term = (index: number) => (a[index]! * aScale - aOffset) * (b[index]! * bScale - bOffset);
  let even = 0;
  let odd = 0;
  let evenError = 0;
  let oddError = 0;
  let index = 0;
  for (; index + 8 <= length; index += 8) {
    const evenGroup = term(index) + term(index + 2) + (term(index + 4) + term(index + 6));
    const oddGroup = term(index + 1) + term(index + 3) + (term(index + 5) + term(index + 7));
    evenError += additionError(even, evenGroup, even + evenGroup);
    oddError += additionError(odd, oddGroup, odd + oddGroup);
    even += evenGroup;
    odd += oddGroup;
  }
  let total = even + odd;
  let error = evenError + oddError + additionError(even, odd, total);
  for (; index < length; index++) {
    const last = term(index);
    error += additionError(total, last, total + last);
    total += last;
  }
  return total + error;
}
