import type { Workspace } from "./kernels.ts";

/** What `countWindows` asks of a window, and what it writes for one. */
export interface Counting {
  /** How many numbers the window before the block holds. */
  count: number;
  /** The window of the nth value needs n numbers, but at least `fewest` and at most `most`. */
  readonly fewest: number;
  readonly most: number;
  /** What to write in place of the count, unless it is 0. */
  readonly divisor: number;
}

/**
 * Writes how many numbers each window holds, or NaN for too few, and gives the last count.
 * `before` values came before the block.
 */
export function countWindows(
  { kernels, staging, divisors }: Workspace,
  length: number,
  before: number,
  counting: Counting,
): number {
  if (kernels) return kernels.countWindows(length, before, counting);
  const entering = staging[0];
  const leaving = staging[1];
  const { fewest, most, divisor } = counting;
  let count = +counting.count;
  let latest = count >= most ? divisor || count : NaN;
  for (let index = 0; index < length; index++) {
    const added = entering[index]!;
    const taken = leaving[index]!;
    // Mostly a number enters for each that leaves.
    if (Number.isNaN(added + taken)) {
      count += +Number.isNaN(taken) - +Number.isNaN(added);
      const isEnough = count >= most || (count >= fewest && count > before + index);
      latest = isEnough ? divisor || count : NaN;
    }
    divisors[index] = latest;
  }
  return count;
}
