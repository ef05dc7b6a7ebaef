// The short path. It answers only for one array of plain numbers, and leaves all else to the
// general one: options, errors, empty input, and any case that would take more than a few lines.

import { isArray } from "../../values/objects.ts";
import { copyNumbers } from "./copy-array.ts";

/** Up to here, the fixed costs of the general path outweigh its faster loops. */
export const SHORT_LENGTH = 512;

export function isShort(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.length > 0 && value.length <= SHORT_LENGTH;
}

/** Views of one area, by their length, as making a view costs more than a short sum. */
let views: (Float64Array | undefined)[] | undefined;
let copies = 0;

/** A copy that lasts until the next one, or `undefined` if a value is no number. */
export function shortCopy(array: readonly unknown[]): Float64Array | undefined {
  const { length } = array;
  views ??= [...new Array<undefined>(SHORT_LENGTH).fill(undefined), new Float64Array(SHORT_LENGTH)];
  views[length] ??= views[SHORT_LENGTH]!.subarray(0, length);
  const copy = views[length]!;
  const turn = ++copies;
  // A getter that calls back in has overwritten the area.
  return copyNumbers(array, 0, length, copy, 0) === length && turn === copies ? copy : undefined;
}
