// The reader for short input. It copies all the values to one block and makes no object, as the state
// that a `Reader` keeps between blocks would cost more than the work.

import { isObject } from "../../values/objects.ts";
import { BLOCK_LENGTH } from "../kernels/typed.ts";
import type { Accessor } from "./accessor.ts";
import { copyList } from "./copy-list.ts";
import { rangeFault, valueFault } from "./faults.ts";
import { lengthOf } from "./lists.ts";
import { standIn, storageOf } from "./sources.ts";

/** Up to here, the fixed costs of a `Reader` and of WebAssembly outweigh their faster loops. */
export const SHORT_LENGTH = 256;

/** It is less than any count. */
const NOT_SHORT = -1;

function readSet(
  set: Set<unknown>,
  block: Float64Array,
  from: number,
  keepsMissing: boolean,
  accessor: Accessor | undefined,
): number {
  let at = from;
  for (const item of set) {
    const value = accessor ? accessor.pick(item) : item;
    if (at === BLOCK_LENGTH) throw rangeFault("values", "grew while it was being read");
    const number = typeof value === "number" ? value : standIn(value, keepsMissing);
    if (number !== undefined) block[at++] = number;
    else if (accessor) throw valueFault({ name: "values", sources: [set], accessor }, 0, at, value);
    else return NOT_SHORT;
  }
  return at;
}

/**
 * Copies one source to `block[at..]`, with missing values as NaN if it `keepsMissing`, and gives the new
 * `at`. A source that is long, of unknown length or refused gives a negative number, and is left to a
 * `Reader`. That never happens once `by` has run, so `by` runs once for an item.
 */
export function readShortSource(
  source: unknown,
  block: Float64Array,
  at: number,
  keepsMissing: boolean,
  accessor?: Accessor,
): number {
  if (!isObject(source)) return NOT_SHORT;
  const list = storageOf(source);
  if (!list)
    return source instanceof Set && at + source.size <= SHORT_LENGTH
      ? readSet(source, block, at, keepsMissing, accessor)
      : NOT_SHORT;
  const length = lengthOf(list);
  // Only a `Reader` tells an empty array from a detached one.
  if (length === 0 || at + length > SHORT_LENGTH) return NOT_SHORT;
  if (!accessor)
    return copyList(list, 0, length, block, at, keepsMissing) < length ? NOT_SHORT : at + length;
  const stop = accessor.copy(list, 0, length, block, at, keepsMissing);
  if (stop < length)
    throw valueFault({ name: "values", sources: [source], accessor }, 0, stop, accessor.rejected);
  return at + length;
}

/** As `readShortSource`, for all the sources of a call. */
export function readShort(
  sources: readonly unknown[],
  block: Float64Array,
  keepsMissing: boolean,
  accessor: Accessor | undefined,
): number {
  if (sources.length > (accessor ? 1 : SHORT_LENGTH)) return NOT_SHORT;
  let at = 0;
  for (let index = 0; index < sources.length && at >= 0; index++) {
    const source = sources[index];
    if (typeof source === "number" && !accessor) block[at++] = source;
    else at = readShortSource(source, block, at, keepsMissing, accessor);
  }
  accessor?.checkSpelling();
  return at;
}
