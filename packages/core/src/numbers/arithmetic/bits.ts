/** For taking a double apart. Big-endian, so the sign and exponent are at offset 0. */
export const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The exponent of the smallest double. */
export const MIN_EXPONENT = -1074;

/** For exponents of normal doubles. Built from bits, because `**` need not be exact. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** What rounding took from `sum`, which is `a + b` (Knuth's TwoSum). Not finite on overflow. */
export function additionError(a: number, b: number, sum: number): number {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

/** The first `53 - n` bits of a value, for a `splitter` of `2 ** n + 1` (Veltkamp). */
export function upperBits(value: number, splitter: number): number {
  const spread = value * splitter;
  return spread - (spread - value);
}

const HALVING = 0x8000001;

/** What rounding took from `product`, which is `a * b` (Dekker), away from overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperBits(a, HALVING);
  const bHigh = upperBits(b, HALVING);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
