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

function upperHalf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** What rounding took from `product`, which is `a * b` (Dekker), away from overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
