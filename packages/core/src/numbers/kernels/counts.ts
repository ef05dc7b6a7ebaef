import type { Workspace } from "./kernels.ts";
import type { Counting } from "./window-settings.ts";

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
