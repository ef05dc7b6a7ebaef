// The functions copy `array[start..end]` to `target[at..]`, and return the index at which they stopped.
// An engine stores arrays in several layouts, and a loop that has met boxed numbers is ten times slower
// for every array, even boxing those that it is given. So each kind of array gets a loop of its own.

import { bits } from "../arithmetic/bits.ts";

export type CopyArray = (
  array: readonly unknown[],
  start: number,
  end: number,
  target: Float64Array,
  at: number,
  keepsMissing?: boolean,
) => number;

/** Its upper half. */
const SIGNALLING_NAN = 0x7ff40000;

/**
 * Whether an array holds its numbers unboxed. V8 tells by changing a signalling NaN that is stored
 * among them, and a slice has the layout of its source. It only picks a loop, so it may be wrong.
 */
export function isUnboxed(array: readonly unknown[]): boolean {
  if (Object.getPrototypeOf(array) !== Array.prototype || !Object.isExtensible(array)) return false;
  const first = array.slice(0, 1);
  bits.setUint32(0, SIGNALLING_NAN);
  first.splice(0, 1, bits.getFloat64(0));
  bits.setFloat64(0, first[0] as number);
  return bits.getUint32(0) !== SIGNALLING_NAN;
}

/** For long arrays that `isUnboxed`. */
export const copyUnboxed: CopyArray = (array, start, end, target, at) => {
  let index = start;
  for (let to = at; index + 8 <= end; index += 8, to += 8) {
    const a = array[index];
    const b = array[index + 1];
    const c = array[index + 2];
    const d = array[index + 3];
    if (typeof a !== "number" || typeof b !== "number") break;
    if (typeof c !== "number" || typeof d !== "number") break;
    const e = array[index + 4];
    const f = array[index + 5];
    const g = array[index + 6];
    const h = array[index + 7];
    if (typeof e !== "number" || typeof f !== "number") break;
    if (typeof g !== "number" || typeof h !== "number") break;
    target[to] = a;
    target[to + 1] = b;
    target[to + 2] = c;
    target[to + 3] = d;
    target[to + 4] = e;
    target[to + 5] = f;
    target[to + 6] = g;
    target[to + 7] = h;
  }
  for (; index < end; index++) {
    const value = array[index];
    if (typeof value !== "number") break;
    target[at + index - start] = value;
  }
  return index;
};

/** For short arrays. */
export const copyNumbers: CopyArray = (array, start, end, target, at) => {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value !== "number") return index;
    target[index + shift] = value;
  }
  return end;
};

/** For all other arrays. With `keepsMissing`, missing values become NaN. */
export const copyAny: CopyArray = (array, start, end, target, at, keepsMissing) => {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value === "number") target[index + shift] = value;
    else if (keepsMissing && (value === null || value === undefined)) target[index + shift] = NaN;
    else return index;
  }
  return end;
};
