// An oracle that shares nothing with the library: whole numbers of 2^-1074, and rounding by
// a binary search over the doubles themselves.

const view = new DataView(new ArrayBuffer(8));
const INFINITY_BITS = 0x7ffn << 52n;

function unitsOfBits(bits) {
  const exponent = bits >> 52n;
  const fraction = bits & ((1n << 52n) - 1n);
  return exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
}

export function units(value) {
  view.setFloat64(0, Math.abs(value));
  const size = unitsOfBits(view.getBigUint64(0));
  return value < 0 ? -size : size;
}

/** The double nearest to `top / bottom` units, ties to even. */
export function nearest(top, bottom = 1n) {
  if (top < 0n) return -nearest(-top, bottom);
  let low = 0n;
  for (let bit = 1n << 62n; bit > 0n; bit >>= 1n) {
    if (low + bit <= INFINITY_BITS && unitsOfBits(low + bit) * bottom <= top) low += bit;
  }
  const pastMiddle = 2n * top - (unitsOfBits(low) + unitsOfBits(low + 1n)) * bottom;
  const goesUp = low < INFINITY_BITS && (pastMiddle > 0n || (pastMiddle === 0n && low % 2n === 1n));
  view.setBigUint64(0, goesUp ? low + 1n : low);
  return view.getFloat64(0);
}

const total = (values, term) => values.reduce((sum, value) => sum + term(units(value)), 0n);

export function exactMean(values, count = values.length) {
  if (values.every((value) => Object.is(value, -0))) return -0;
  return nearest(
    total(values, (x) => x),
    BigInt(count),
  );
}

export const exactSum = (values) => exactMean(values, 1);

/** As `[top, bottom]`, in units squared. */
export function exactVariance(values, ddof = 1) {
  const n = BigInt(values.length);
  return [n * total(values, (x) => x * x) - total(values, (x) => x) ** 2n, n * (n - BigInt(ddof))];
}

export const exactSquares = (values) => [total(values, (x) => x * x), 1n];

/** Whether `actual` is within 1e-15 of the ratio, or of its root; a subnormal may miss by one unit. */
export function isClose(actual, [top, bottom], isRoot) {
  const scale = 10n ** 15n;
  const squared = (x) => (isRoot ? x * x * scale : (x * scale * scale) << 1074n) * bottom;
  const truth = top * scale ** 3n;
  if (actual === Infinity) return squared(units(Number.MAX_VALUE) * (scale - 1n)) <= truth;
  const size = units(actual);
  const least = size > 0n ? size * (scale - 1n) - scale : 0n;
  return actual >= 0 && squared(least) <= truth && truth <= squared(size * (scale + 1n) + scale);
}
