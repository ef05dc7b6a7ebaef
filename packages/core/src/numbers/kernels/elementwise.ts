import { productError } from "../arithmetic/bits.ts";
import type { Workspace } from "./kernels.ts";
import { partOf, type Typed } from "./typed.ts";

/** As `dropNaN`, in any array. */
export function closeGaps(values: Float64Array, start: number, end: number): number {
  let kept = start;
  for (let index = start; index < end; index++) {
    const value = values[index]!;
    values[kept] = value;
    kept += +!Number.isNaN(value);
  }
  return kept;
}

/** Closes the gaps that NaN leaves from `start` to `end`, and gives the new end. */
export function dropNaN(
  { kernels }: Workspace,
  staging: Float64Array,
  start: number,
  end: number,
): number {
  return kernels ? kernels.dropNaN(staging, start, end) : closeGaps(staging, start, end);
}

/** Writes the pairs that hold no NaN to `left` and `right`, and counts them. Those may be `a` and `b`. */
export function closePairGaps(
  a: Float64Array,
  b: Float64Array,
  length: number,
  left: Float64Array,
  right: Float64Array,
): number {
  let count = 0;
  for (let index = 0; index < length; index++) {
    const x = a[index]!;
    const y = b[index]!;
    left[count] = x;
    right[count] = y;
    count += +!Number.isNaN(x) & +!Number.isNaN(y);
  }
  return count;
}

/** As `closePairGaps`, to the output and the divisors. */
export function wholePairs(
  { kernels, output, divisors }: Workspace,
  a: Float64Array,
  b: Float64Array,
  length: number,
): number {
  return kernels ? kernels.wholePairs(a, b, length) : closePairGaps(a, b, length, output, divisors);
}

/** How many values are not NaN. */
export function countNumbers({ kernels, output }: Workspace, part: Typed, length: number): number {
  if (kernels) return kernels.countNumbers(part, length);
  output.set(partOf(part, 0, length));
  return closeGaps(output, 0, length);
}

/** The coefficients go from the lowest degree. */
export function hornerAt(x: number, coefficients: Float64Array): number {
  let degree = coefficients.length - 1;
  // A constant polynomial never multiplies by x, so NaN has to be passed on by hand.
  let result = Number.isNaN(x) ? x : coefficients[degree]!;
  while (degree > 0) result = result * x + coefficients[--degree]!;
  return result;
}

/** Writes `hornerAt` each value. */
export function horner(
  { kernels, output }: Workspace,
  block: Float64Array,
  length: number,
  coefficients: Float64Array,
): void {
  if (kernels?.horner(block, length, coefficients)) return;
  for (let index = 0; index < length; index++)
    output[index] = hornerAt(block[index]!, coefficients);
}

/** Under this, the error of a product may be too small for a double. */
const MIN_EXACT_PRODUCT = 1e-280;

/** Writes what rounding takes from each product. False if a double cannot hold one of those. */
export function productErrors(
  { kernels, output }: Workspace,
  a: Float64Array,
  b: Float64Array,
  length: number,
): boolean {
  if (kernels) return kernels.productErrors(a, b, length);
  for (let index = 0; index < length; index++) {
    const left = a[index]!;
    const right = b[index]!;
    const error = productError(left, right, left * right);
    const isTiny = Math.abs(left * right) < MIN_EXACT_PRODUCT && left !== 0 && right !== 0;
    if (isTiny || !Number.isFinite(error)) return false;
    output[index] = error;
  }
  return true;
}
