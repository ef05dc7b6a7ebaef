import { SHORT_LENGTH } from "../input/short.ts";
import { pairOver } from "./exact-sum.ts";

/** Four times the length of a short array. */
const HEADROOM = 4 * SHORT_LENGTH;
/** An attempt takes values up to this many times the one that set its bound. */
const REACH = 256;
const MAX_SIZE = 1e290;

/**
 * The sum of a short array over `count`, rounded once, by the two running sums of `js-sum.ts`.
 * `undefined` where a value is no number, or those two cannot hold every bit.
 */
export function shortSumOver(values: readonly unknown[], count: number): number | undefined {
  const { length } = values;
  const first = values[0];
  // Zeros alone may add up to -0.
  if (Object.is(first, -0)) return undefined;
  let size = typeof first === "number" ? Math.abs(first) : NaN;
  attempts: while (size < MAX_SIZE) {
    const bound = size * REACH;
    const coarseStart = bound * HEADROOM;
    const fineStart = coarseStart * Number.EPSILON * HEADROOM;
    let coarse = coarseStart;
    let fine = fineStart;
    for (let index = 0; index < length; index++) {
      const value = values[index];
      if (typeof value !== "number") return undefined;
      if (!(Math.abs(value) <= bound)) {
        size = Math.abs(value);
        continue attempts;
      }
      const nextCoarse = coarse + value;
      const left = value - (nextCoarse - coarse);
      const nextFine = fine + left;
      if (nextFine - fine !== left) return undefined;
      coarse = nextCoarse;
      fine = nextFine;
    }
    return pairOver(coarse - coarseStart, fine - fineStart, count);
  }
  return undefined;
}
