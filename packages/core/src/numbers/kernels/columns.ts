// The forms in which a column holds its values, as doubles.

import type { Workspace } from "./kernels.ts";

/** Which word of a 64-bit integer is the upper: 1 on all but big-endian machines. */
function upperWord(): number {
  return new Uint8Array(Uint16Array.of(1).buffer)[0]!;
}

let upper: number | undefined;

/**
 * Writes 64-bit integers, of two `words` each, to `target[at..]`. It tells whether all are safe.
 * One that is not becomes a double that is not either.
 */
export function widenIntegers(
  { kernels }: Pick<Workspace, "kernels">,
  words: Int32Array,
  isSigned: boolean,
  target: Float64Array,
  at: number,
): boolean {
  if (kernels) return kernels.widenIntegers(words, isSigned, target, at);
  upper ??= upperWord();
  const offset = upper;
  let areSafe = true;
  for (let index = 0; 2 * index < words.length; index++) {
    const high = words[2 * index + offset]!;
    const value =
      (isSigned ? high : high >>> 0) * 0x100000000 + (words[2 * index + 1 - offset]! >>> 0);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) areSafe = false;
    target[at + index] = value;
  }
  return areSafe;
}

/** Puts NaN in `target[at..]` for each 0 among `length` bits from `first`. A byte has its lowest bit first. */
export function blankNulls(
  { kernels }: Pick<Workspace, "kernels">,
  bitmap: Uint8Array,
  first: number,
  length: number,
  target: Float64Array,
  at: number,
): void {
  if (kernels) {
    kernels.blankNulls(bitmap, first, length, target, at);
    return;
  }
  for (let byte = Math.floor(first / 8), start = -(first % 8); start < length; byte++, start += 8)
    for (let nulls = bitmap[byte]! ^ 0xff; nulls !== 0; nulls &= nulls - 1) {
      const index = start + 31 - Math.clz32(nulls & -nulls);
      if (index >= 0 && index < length) target[at + index] = NaN;
    }
}
