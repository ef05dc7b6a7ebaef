import { bits, MIN_EXPONENT, powerOfTwo } from "./bits.ts";

/** The exact number `digits * 2 ** exponent`. */
export interface Dyadic {
  readonly digits: bigint;
  readonly exponent: number;
}

export const ZERO: Dyadic = { digits: 0n, exponent: 0 };

const MIN_NORMAL = 2.2250738585072014e-308;

export function fromInteger(integer: number): Dyadic {
  return { digits: BigInt(integer), exponent: 0 };
}

/** A finite double, times `2 ** shift`. */
export function fromDouble(value: number, shift = 0): Dyadic {
  if (value === 0) return ZERO;
  bits.setFloat64(0, value);
  const high = bits.getUint32(0);
  const biased = (high >>> 20) & 0x7ff;
  const size = ((high & 0xfffff) | (biased && 0x100000)) * 0x100000000 + bits.getUint32(4);
  return {
    digits: BigInt(value < 0 ? -size : size),
    exponent: (biased || 1) - 1 + MIN_EXPONENT + shift,
  };
}

export function plus(a: Dyadic, b: Dyadic): Dyadic {
  if (a.digits === 0n) return b;
  if (b.digits === 0n) return a;
  if (a.exponent < b.exponent) return plus(b, a);
  return { digits: (a.digits << BigInt(a.exponent - b.exponent)) + b.digits, exponent: b.exponent };
}

export function minus(a: Dyadic, b: Dyadic): Dyadic {
  return plus(a, { digits: -b.digits, exponent: b.exponent });
}

export function times(a: Dyadic, b: Dyadic): Dyadic {
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

/** A quotient of 60 bits or more, odd if it is inexact, so that it rounds as the true one does. */
function divide({ digits, exponent }: Dyadic, divisor: bigint): Dyadic {
  const shift = 64 + 4 * (divisor.toString(16).length - digits.toString(16).length);
  const top = shift > 0 ? digits << BigInt(shift) : digits;
  const bottom = shift > 0 ? divisor : divisor << BigInt(-shift);
  const quotient = top / bottom;
  return {
    digits: quotient * bottom === top ? quotient : quotient | 1n,
    exponent: exponent - shift,
  };
}

/** `Number(digits)` for up to 85 bits. That of Hermes 0.12 is wrong for large values. */
function toDouble(digits: bigint): number {
  return Number(digits >> 32n) * 2 ** 32 + Number(digits & 0xffffffffn);
}

function scale(value: number, exponent: number): number {
  const bounded = Math.max(-2000, Math.min(2000, exponent));
  return value * powerOfTwo(bounded >> 1) * powerOfTwo(bounded - (bounded >> 1));
}

/** `value / divisor`, rounded once. */
export function roundQuotient(value: Dyadic, divisor: bigint): number {
  if (value.digits === 0n) return 0;
  if (value.digits < 0n) return -roundQuotient(minus(ZERO, value), divisor);
  const { digits, exponent } = divide(value, divisor);
  const rounded = scale(toDouble(digits), exponent);
  if (rounded > MIN_NORMAL) return rounded;
  // A subnormal has fewer bits, so going through 53 would round twice.
  const dropped = BigInt(MIN_EXPONENT - exponent);
  const tieToEven = (1n << (dropped - 1n)) - 1n + ((digits >> dropped) & 1n);
  return toDouble((digits + tieToEven) >> dropped) * Number.MIN_VALUE;
}

/** The square root of `value / divisor`, which may itself lie outside the range of doubles. */
export function rootOfQuotient(value: Dyadic, divisor: bigint): number {
  if (value.digits === 0n) return 0;
  const { digits, exponent } = divide(value, divisor);
  return scale(Math.sqrt(toDouble(digits) * (1 + (exponent & 1))), exponent >> 1);
}

/** `top / bottom` as the arguments of `roundQuotient` and `rootOfQuotient`. `bottom` is positive. */
export function ratio(top: Dyadic, bottom: Dyadic): [value: Dyadic, divisor: bigint] {
  return [{ digits: top.digits, exponent: top.exponent - bottom.exponent }, bottom.digits];
}
