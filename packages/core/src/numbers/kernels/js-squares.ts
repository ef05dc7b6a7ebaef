import { additionError } from "../exact/bits.ts";

/**
 * Whole groups of eight go to two lanes, even and odd, as in SIMD. A lane adds a group's four
 * squares pairwise, and keeps the rounding error of its running sum. The last values go one by one.
 *
 * The relative error, in units of 2^-53: 2 from squaring a rounded difference, 1 from rounding the
 * square, 2 from the pairwise sum and 1 from the last addition. 1e-15 is 9 such units.
 */
export function squares(block: Float64Array, center: number, scale: number): number {
  const offset = center * scale;
  const square = (index: number) => {
    const deviation = block[index]! * scale - offset;
    return deviation * deviation;
  };
  let even = 0;
  let odd = 0;
  let evenError = 0;
  let oddError = 0;
  let index = 0;
  for (; index + 8 <= block.length; index += 8) {
    const evenGroup = square(index) + square(index + 2) + (square(index + 4) + square(index + 6));
    const oddGroup =
      square(index + 1) + square(index + 3) + (square(index + 5) + square(index + 7));
    evenError += additionError(even, evenGroup, even + evenGroup);
    oddError += additionError(odd, oddGroup, odd + oddGroup);
    even += evenGroup;
    odd += oddGroup;
  }
  let total = even + odd;
  let error = evenError + oddError + additionError(even, odd, total);
  for (; index < block.length; index++) {
    const term = square(index);
    error += additionError(total, term, total + term);
    total += term;
  }
  return total + error;
}
