// Quotients of numbers that are held in two doubles. Each is rounded once, or else is `undefined`
// and left to exact arithmetic, which is many times slower.

import { additionError, productError } from "./bits.ts";

/** Far enough from overflow and underflow for `productError`. */
function isModerate(value: number): boolean {
  return Math.abs(value) > 1e-250 && Math.abs(value) < 1e300;
}

/** What is left of `top` after `quotient * bottom`. The remainder of a rounded division is exact. */
function remainderOf(top: number, bottom: number, quotient: number): number {
  const product = quotient * bottom;
  return top - product - productError(quotient, bottom, product);
}

/** `(high + low) / count`. */
export function pairOver(high: number, low: number, count: number): number | undefined {
  if (low === 0) return high / count;
  const top = high + low;
  if (count === 1) return top;
  if (!isModerate(top)) return undefined;
  const quotient = top / count;
  const remainder = remainderOf(top, count, quotient);
  const topLow = additionError(high, low, top);
  const left = remainder + topLow;
  const correction = left / count;
  const result = quotient + correction * (1 - 1e-9);
  if (result === quotient + correction * (1 + 1e-9)) return result;
  // Close to a tie, which for a few values is mostly a true one.
  const isExact =
    additionError(remainder, topLow, left) === 0 &&
    correction * count === left &&
    productError(correction, count, left) === 0;
  return isExact ? quotient + correction : undefined;
}

/**
 * `(top + topLow) / (bottom + bottomLow)`, if no relative error up to `doubt` could change it.
 * Each low part is at most a last place of its high one, and `doubt` is at least 1e-29.
 */
export function pairOverPair(
  top: number,
  topLow: number,
  bottom: number,
  bottomLow: number,
  doubt: number,
): number | undefined {
  const quotient = top / bottom;
  const correction = (remainderOf(top, bottom, quotient) + topLow - quotient * bottomLow) / bottom;
  const result = quotient + (correction - doubt * quotient);
  const isSure = result === quotient + (correction + doubt * quotient);
  return isSure && isModerate(top) && isModerate(bottom) && isModerate(result) ? result : undefined;
}
