import { productError } from "../arithmetic/bits.ts";

export function dropNaN(block: Float64Array): number {
  let kept = 0;
  for (let index = 0; index < block.length; index++) {
    const value = block[index]!;
    block[kept] = value;
    kept += +!Number.isNaN(value);
  }
  return kept;
}

export function multiply(
  a: Float64Array,
  b: Float64Array,
  skipNaN: boolean,
  output: Float64Array,
): Float64Array {
  let kept = 0;
  for (let index = 0; index < a.length; index++) {
    const left = a[index]!;
    const right = b[index]!;
    if (!(skipNaN && (Number.isNaN(left) || Number.isNaN(right)))) output[kept++] = left * right;
  }
  return output.subarray(0, kept);
}

export function hornerAt(x: number, coefficients: Float64Array): number {
  let degree = coefficients.length - 1;
  // A constant polynomial never multiplies by x, so NaN has to be passed on by hand.
  let result = Number.isNaN(x) ? x : coefficients[degree]!;
  while (degree > 0) result = result * x + coefficients[--degree]!;
  return result;
}

export function horner(
  block: Float64Array,
  coefficients: Float64Array,
  output: Float64Array,
): Float64Array {
  for (let index = 0; index < block.length; index++)
    output[index] = hornerAt(block[index]!, coefficients);
  return output.subarray(0, block.length);
}

/** Under this, the error of a product may be too small for a double. */
const MIN_EXACT_PRODUCT = 1e-280;

export function productErrors(
  a: Float64Array,
  b: Float64Array,
  output: Float64Array,
): Float64Array | undefined {
  for (let index = 0; index < a.length; index++) {
    const left = a[index]!;
    const right = b[index]!;
    const error = productError(left, right, left * right);
    const isTiny = Math.abs(left * right) < MIN_EXACT_PRODUCT && left !== 0 && right !== 0;
    if (isTiny || !Number.isFinite(error)) return undefined;
    output[index] = error;
  }
  return output.subarray(0, a.length);
}
