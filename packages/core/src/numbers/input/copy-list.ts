import { bits } from "../arithmetic/bits.ts";
import { type Copy, copyAny, copyNumbers, copyTyped, copyUnboxed } from "./copy-array.ts";

/** Its upper half. */
const SIGNALLING_NAN = 0x7ff40000;

/**
 * Whether an array holds its numbers unboxed. V8 tells by changing a signalling NaN that is stored
 * among them, and a slice has the layout of its source. It only picks a loop, so it may be wrong.
 * The benchmark's `sum` "after arrays of every layout" is what it is for.
 */
function isUnboxed(array: readonly unknown[]): boolean {
  if (Object.getPrototypeOf(array) !== Array.prototype || !Object.isExtensible(array)) return false;
  const first = Array.prototype.slice.call(array, 0, 1);
  bits.setUint32(0, SIGNALLING_NAN);
  first.splice(0, 1, bits.getFloat64(0));
  bits.setFloat64(0, first[0] as number);
  return bits.getUint32(0) !== SIGNALLING_NAN;
}

/** For a shorter array, finding its layout costs more than it saves. */
const MIN_PROBED_LENGTH = 512;

/** Picks the loop for a list. */
export const copyList: Copy = (list, start, end, target, at, keepsMissing) => {
  if (!Array.isArray(list)) return copyTyped(list, start, end, target, at, keepsMissing);
  const isLong = list.length > MIN_PROBED_LENGTH;
  if (!isLong && !keepsMissing) return copyNumbers(list, start, end, target, at, keepsMissing);
  // Holes would slow the fastest loop down for good.
  const isFast =
    isLong &&
    isUnboxed(list) &&
    !(keepsMissing && Array.prototype.slice.call(list, start, end).includes(undefined));
  return (isFast ? copyUnboxed : copyAny)(list, start, end, target, at, keepsMissing);
};
