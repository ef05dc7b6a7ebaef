import type { ExactSum } from "../arithmetic/exact-sum.ts";
import { closeGaps } from "./elementwise.ts";
import type { Workspace } from "./kernels.ts";
import { holdsFloats, isDoubles, partOf, type Typed, widen } from "./typed.ts";

/** A run's upper sum starts at this many times its first value. */
export const LIFT = 524288;
export const MAX_FIRST = 1e290;

/**
 * Adds the values from `start` while none is far above the first, and returns where it stopped.
 * Each running sum starts far above what is added to it, so the part that it takes of a value
 * is exact, and so is what is left (Fast2Sum). `crate/src/sum/levels.rs` does the same in SIMD.
 */
function addRun(block: Float64Array, start: number, length: number, total: ExactSum): number {
  // With this much room, a running sum stays within half of its start.
  const headroom = 4 * length;
  const coarseStart = Math.abs(block[start]!) * LIFT;
  const fineStart = coarseStart * Number.EPSILON * headroom;
  const bound = coarseStart / headroom;
  let coarse = coarseStart;
  let fine = fineStart;
  let index = start;
  for (; index < length; index++) {
    const value = block[index]!;
    if (!(Math.abs(value) <= bound)) break;
    const nextCoarse = coarse + value;
    const left = value - (nextCoarse - coarse);
    const nextFine = fine + left;
    if (nextFine - fine !== left) total.add(left - (nextFine - fine));
    coarse = nextCoarse;
    fine = nextFine;
  }
  total.addPair(coarse - coarseStart, fine - fineStart);
  return index;
}

/** Adds the values, and counts them. With `skipNaN` it changes the block. */
export function addDoubles(
  block: Float64Array,
  length: number,
  total: ExactSum,
  skipNaN: boolean,
): number {
  const count = skipNaN ? closeGaps(block, 0, length) : length;
  for (let index = 0; index < count; ) {
    const size = Math.abs(block[index]!);
    if (size > 0 && size < MAX_FIRST) index = addRun(block, index, count, total);
    else total.add(block[index++]!);
  }
  return count;
}

/** A block of 32-bit integers adds up to under 2^53, so plain additions are exact. */
function sumIntegers(block: Float64Array, length: number): number {
  // Two sums, as each addition waits for the one before.
  let even = length % 2 ? block[length - 1]! : 0;
  let odd = 0;
  for (let index = 1; index < length; index += 2) {
    even += block[index - 1]!;
    odd += block[index]!;
  }
  return even + odd;
}

/** Adds the values, and counts them. With `skipNaN` it may change the first staging area. */
export function addValues(
  { kernels, output }: Workspace,
  part: Typed,
  length: number,
  total: ExactSum,
  skipNaN: boolean,
): number {
  if (kernels) return kernels.addValues(part, length, total, skipNaN);
  if (skipNaN && holdsFloats(part)) {
    output.set(partOf(part, 0, length));
    return addDoubles(output, length, total, true);
  }
  if (isDoubles(part) || holdsFloats(part))
    return addDoubles(widen(part, output), length, total, false);
  total.add(sumIntegers(widen(part, output), length));
  return length;
}

/** As `addValues`, of the rounded products of two parts of one kind of float. `skipNaN` skips pairs. */
export function addProducts(
  { kernels, staging, output }: Workspace,
  a: Typed,
  b: Typed,
  length: number,
  total: ExactSum,
  skipNaN: boolean,
): number {
  if (kernels) return kernels.addProducts(a, b, length, total, skipNaN);
  const left = widen(a, staging[0]);
  const right = widen(b, staging[1]);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const x = left[index]!;
    const y = right[index]!;
    if (!(skipNaN && (Number.isNaN(x) || Number.isNaN(y)))) output[count++] = x * y;
  }
  return addDoubles(output, count, total, false);
}
