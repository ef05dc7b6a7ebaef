// Where a quantile lies in the sorted order, and its value between two others.

import { says } from "../../../faults/fault.ts";
import { roundQuotient } from "../../arithmetic/dyadic.ts";
import { rangeFault } from "../../input/faults.ts";

/** What to give when a quantile falls between two values. The names and results are NumPy's. */
export type QuantileMethod = "linear" | "lower" | "higher" | "nearest" | "midpoint";

/** The place in the sorted order, where a fraction means a value between two. */
export function placeOf(linear: number, method: QuantileMethod): number {
  const lower = Math.floor(linear);
  if (method === "linear") return linear;
  if (method === "lower") return lower;
  if (method === "higher") return Math.ceil(linear);
  if (method === "midpoint") return (lower + Math.ceil(linear)) / 2;
  return linear - lower === 0.5 ? lower + (lower % 2) : Math.round(linear);
}

/** NumPy's formula, but right halfway, and where a value is infinite or the difference overflows. */
export function interpolate(a: number, b: number, fraction: number): number {
  if (Object.is(a, b)) return a;
  if (fraction === 0.5) return Number.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2;
  const difference = b - a;
  if (!Number.isFinite(difference)) return a * (1 - fraction) + b * fraction;
  return fraction < 0.5 ? a + difference * fraction : b - difference * (1 - fraction);
}

/** As `last * p`, where `p` is the decimal that it prints as. */
interface DecimalPlace {
  /** Its fraction is 0, 1/4, 1/2 or 3/4, which is all that `placeOf` needs. */
  readonly rough: number;
  /** The exact fraction is `part / whole`. */
  readonly part: bigint;
  readonly whole: bigint;
}

function decimalPlace(last: number, p: number): DecimalPlace {
  const [mantissa, exponent] = p.toExponential().split("e");
  const digits = mantissa!.replace(".", "");
  const whole = BigInt("1".padEnd(digits.length - Number(exponent), "0"));
  const product = BigInt(last) * BigInt(digits);
  const part = product % whole;
  const quarters = part === 0n ? 0 : 2 + Math.sign(Number(2n * part - whole));
  return { rough: Number(product / whole) + quarters / 4, part, whole };
}

/** The value so far from `a` to `b`, which are in units of `1 / scale`, rounded once. */
function interpolateUnits(
  a: number,
  b: number,
  { part, whole }: DecimalPlace,
  scale: number,
): number {
  const size = Number(whole);
  // Then both sides of the quotient are whole doubles.
  if (size * Math.max(-a, b, scale) < 1e15)
    return (a * size + (b - a) * Number(part)) / (size * scale);
  const digits = BigInt(a) * whole + BigInt(b - a) * part;
  return roundQuotient({ digits, exponent: 0 }, whole * BigInt(scale));
}

/** Where a quantile lies among `count` values. */
export interface Position {
  /** That of the value at or under it, and how far it is on to the next. */
  readonly rank: number;
  readonly fraction: number;
  /** For values in units, where the fraction has to be exact. */
  readonly exact: DecimalPlace | undefined;
}

export function checkShare(p: number): void {
  if (!(p >= 0 && p <= 1)) throw rangeFault("p", says`must be from 0 to 1, got ${p}`);
}

export function positionOf(
  count: number,
  p: number,
  method: QuantileMethod,
  isInUnits: boolean,
): Position {
  const exact = isInUnits ? decimalPlace(count - 1, p) : undefined;
  const place = placeOf(exact ? exact.rough : (count - 1) * p, method);
  const rank = Math.floor(place);
  // Halves of units are exact as they are.
  return { rank, fraction: place - rank, exact: method === "linear" ? exact : undefined };
}

/** The quantile, from the value at its rank and the next. They are in units of `1 / scale`. */
export function valueAt(
  { fraction, exact }: Position,
  lower: number,
  upper: number,
  scale: number,
): number {
  if (fraction === 0) return lower / scale;
  return exact && lower < upper
    ? interpolateUnits(lower, upper, exact, scale)
    : interpolate(lower, upper, fraction) / scale;
}
