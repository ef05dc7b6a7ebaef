import { additionError } from "../arithmetic/bits.ts";
import type { Centered } from "./kernels.ts";

const square = (deviation: number) => deviation * deviation;

function laneSquares(block: Float64Array, index: number, scale: number, offset: number): number {
  const first = square(block[index]! * scale - offset) + square(block[index + 2]! * scale - offset);
  return (
    first +
    (square(block[index + 4]! * scale - offset) + square(block[index + 6]! * scale - offset))
  );
}

/**
 * Whole groups of eight go to two lanes, even and odd, as in SIMD. A lane adds a group's four
 * squares pairwise, and keeps the rounding error of its running sum. The last values go one by one.
 *
 * The relative error, in units of 2^-53: 2 from squaring a rounded difference, 1 from rounding the
 * square, 2 from the pairwise sum and 1 from the last addition. 1e-15 is 9 such units.
 */
export function squares(block: Float64Array, center: number, scale: number): number {
  const offset = center * scale;
  let even = 0;
  let odd = 0;
  let evenError = 0;
  let oddError = 0;
  let index = 0;
  for (; index + 8 <= block.length; index += 8) {
    const evenGroup = laneSquares(block, index, scale, offset);
    const oddGroup = laneSquares(block, index + 1, scale, offset);
    evenError += additionError(even, evenGroup, even + evenGroup);
    oddError += additionError(odd, oddGroup, odd + oddGroup);
    even += evenGroup;
    odd += oddGroup;
  }
  let total = even + odd;
  let error = evenError + oddError + additionError(even, odd, total);
  for (; index < block.length; index++) {
    const term = square(block[index]! * scale - offset);
    error += additionError(total, term, total + term);
    total += term;
  }
  return total + error;
}

/** In the order of `squares`, and with its bound. So for a block and itself it gives the same bits. */
export function cross(a: Centered, b: Centered): number {
  const { length } = a.block;
  const term = (index: number) =>
    (a.block[index]! * a.scale - a.center * a.scale) *
    (b.block[index]! * b.scale - b.center * b.scale);
  const grouped = length - (length % 8);
  const lane = (first: number): [sum: number, error: number] => {
    let sum = 0;
    let error = 0;
    for (let index = first; index < grouped; index += 8) {
      const group = term(index) + term(index + 2) + (term(index + 4) + term(index + 6));
      error += additionError(sum, group, sum + group);
      sum += group;
    }
    return [sum, error];
  };
  const [[even, evenError], [odd, oddError]] = [lane(0), lane(1)];
  let total = even + odd;
  let error = evenError + oddError + additionError(even, odd, total);
  for (let index = grouped; index < length; index++) {
    error += additionError(total, term(index), total + term(index));
    total += term(index);
  }
  return total + error;
}
