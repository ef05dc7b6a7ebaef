import { roundQuotient } from "../arithmetic/dyadic.ts";
import { widenIntegers } from "../kernels/columns.ts";
import type { Typed } from "../kernels/typed.ts";
import type { Encoding } from "./column.ts";
import { copyTyped } from "./copy-array.ts";
import { typedName, viewOf } from "./lists.ts";

/** One of the `KINDS`. */
export function plainEncoding(values: Typed): Encoding {
  return {
    plain: values,
    decode: (_, start, end, target, at) => copyTyped(values, start, end, target, at, false) === end,
  };
}

export function holdsBigInts(value: unknown): boolean {
  const name = typedName(value);
  return name === "BigInt64Array" || name === "BigUint64Array";
}

/** The first `length` values of a typed array that `holdsBigInts`. */
export function integerEncoding(integers: ArrayLike<unknown>, length: number): Encoding {
  const words = viewOf(Int32Array, integers, 2 * length);
  const isSigned = typedName(integers) === "BigInt64Array";
  return {
    plain: undefined,
    decode: (loops, start, end, target, at) =>
      widenIntegers(loops, words.subarray(2 * start, 2 * end), isSigned, target, at),
    integerAt: (index) => integers[index] as bigint,
  };
}

function eachBy(valueAt: (index: number) => number): Encoding {
  return {
    plain: undefined,
    decode(_, start, end, target, at) {
      for (let index = start; index < end; index++) target[at + index - start] = valueAt(index);
      return true;
    },
  };
}

/** Floats of 16 bits: a sign, 5 of the exponent and 10 of the fraction. */
export function halfEncoding(halves: Typed): Encoding {
  return eachBy((index) => {
    const bits = halves[index]!;
    const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
    if (exponent === 31) return fraction ? NaN : sign * Infinity;
    const units = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
    return (sign * units) / 0x1000000;
  });
}

/** Greater powers of ten are no doubles. */
const MAX_EXACT_POWER = 22;

/** Whole units of `10 ** -scale`, in `size` words each and the lowest first. Each gives the double nearest to it. */
export function decimalEncoding(words: Int32Array, size: number, scale: number): Encoding {
  const power = BigInt("1".padEnd(Math.abs(scale) + 1, "0"));
  const divisor = scale >= 0 && scale <= MAX_EXACT_POWER ? Number(power) : NaN;
  const exactly = (first: number) => {
    let units = BigInt(words[first + size - 1]!);
    for (let at = first + size - 2; at >= first; at--)
      units = (units << 32n) + BigInt(words[at]! >>> 0);
    const digits = scale < 0 ? units * power : units;
    return roundQuotient({ digits, exponent: 0 }, scale < 0 ? 1n : power);
  };
  return eachBy((index) => {
    const first = size * index;
    const high = size > 1 ? words[first + 1]! : words[first]! >> 31;
    for (let at = first + 2; at < first + size; at++)
      if (words[at] !== high >> 31) return exactly(first);
    const units = high * 0x100000000 + (words[first]! >>> 0);
    // A quotient of two doubles is rounded once.
    return divisor > 0 && Math.abs(units) <= Number.MAX_SAFE_INTEGER
      ? units / divisor
      : exactly(first);
  });
}
