// The functions copy `list[start..end]` to `target[at..]`, and return the index at which they stopped.
// An engine stores arrays in several layouts, and a loop that has met boxed numbers is ten times slower
// for every array, even boxing those that it is given. So each kind of list gets a loop of its own.

import { MIN_NATIVE_COPY, partOf } from "../kernels/typed.ts";
import { standIn } from "./sources.ts";

export type Copy = (
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  target: Float64Array,
  at: number,
  keepsMissing: boolean,
) => number;

/** For long arrays that `isUnboxed`. */
export const copyUnboxed: Copy = (array, start, end, target, at) => {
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
export const copyNumbers: Copy = (array, start, end, target, at) => {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value !== "number") return copyAny(array, index, end, target, index + shift, false);
    target[index + shift] = value;
  }
  return end;
};

/** For all other arrays. With `keepsMissing`, missing values become NaN. */
export const copyAny: Copy = (array, start, end, target, at, keepsMissing) => {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value === "number") target[index + shift] = value;
    else {
      const number = standIn(value, keepsMissing);
      if (number === undefined) return index;
      target[index + shift] = number;
    }
  }
  return end;
};

/** For typed arrays. One that holds BigInts stops at once. */
export const copyTyped: Copy = (list, start, end, target, at) => {
  const typed = list as Float64Array;
  if (start === end || typeof typed[start] !== "number") return start;
  if (end - start >= MIN_NATIVE_COPY) target.set(partOf(typed, start, end - start), at);
  else for (let index = start; index < end; index++) target[at + index - start] = typed[index]!;
  return end;
};
