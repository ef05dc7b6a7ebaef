import type { ExactSum } from "../arithmetic/exact-sum.ts";

/** Four times a block's length, so a running sum that starts this far up stays within half of its start. */
const HEADROOM = 32768;
/** A run takes values up to this many times its first. */
const REACH = 16;
const MAX_FIRST = 1e290;

/**
 * Adds the values from `start` while none exceeds `bound`, and returns where it stopped.
 * Each running sum starts far above what is added to it, so the part that it takes of a value
 * is exact, and so is what is left (Fast2Sum). `crate/src/sum/levels.rs` does the same in SIMD.
 */
function addRun(block: Float64Array, start: number, bound: number, total: ExactSum): number {
  const coarseStart = bound * HEADROOM;
  const fineStart = coarseStart * Number.EPSILON * HEADROOM;
  let coarse = coarseStart;
  let fine = fineStart;
  let index = start;
  for (; index < block.length; index++) {
    const value = block[index]!;
    if (!(Math.abs(value) <= bound)) break;
    const nextCoarse = coarse + value;
    const left = value - (nextCoarse - coarse);
    const nextFine = fine + left;
    if (nextFine - fine !== left) total.add(left - (nextFine - fine));
    coarse = nextCoarse;
    fine = nextFine;
  }
  total.add(coarse - coarseStart);
  total.add(fine - fineStart);
  return index;
}

export function sum(block: Float64Array, total: ExactSum): void {
  let index = 0;
  while (index < block.length) {
    const first = block[index++]!;
    total.add(first);
    const size = Math.abs(first);
    if (size > 0 && size < MAX_FIRST) index = addRun(block, index, size * REACH, total);
  }
}
