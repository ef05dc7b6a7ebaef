import type { Workspace } from "./kernels.ts";
import type { Grids } from "./window-settings.ts";

/**
 * Writes each window's sum over its divisor, rounded once, with NaN taken for 0. It stops at or just
 * before a value that is off the grids, or an entry that is in doubt, and gives that index.
 */
export function runSums(
  { kernels, staging, divisors, output }: Workspace,
  start: number,
  end: number,
  grids: Grids,
): number {
  if (kernels) return kernels.runSums(start, end, grids);
  const entering = staging[0];
  const leaving = staging[1];
  // Unboxed once, and not in every step.
  const bound = +grids.bound;
  const coarse = +grids.coarse;
  const fine = +grids.fine;
  const quotients = +grids.quotients;
  const top = +grids.top;
  const topLow = +grids.topLow;
  const doubt = +grids.doubt;
  const isPlain = quotients === 0 && doubt === 0;
  let high = +grids.high;
  let low = +grids.low;
  let index = start;
  for (; index < end; index++) {
    let added = entering[index]!;
    let taken = leaving[index]!;
    if (!(Math.abs(added) <= bound && Math.abs(taken) <= bound)) {
      if (Math.abs(added) > bound || Math.abs(taken) > bound) break;
      added ||= 0;
      taken ||= 0;
    }
    const addedHigh = added + coarse - coarse;
    const takenHigh = taken + coarse - coarse;
    const addedLow = added - addedHigh;
    const takenLow = taken - takenHigh;
    if (addedLow + fine - fine !== addedLow || takenLow + fine - fine !== takenLow) break;
    const nextHigh = high + (addedHigh - takenHigh);
    const nextLow = low + (addedLow - takenLow);

    const divisor = divisors[index]!;
    if (isPlain) output[index] = (nextHigh + nextLow) * divisor;
    else {
      const head = top === 0 ? nextHigh : top;
      const tail = top === 0 ? nextLow : nextHigh + nextLow + topLow;
      const quotient = tail === 0 && doubt === 0 ? 0 : head / divisor + quotients - quotients;
      const rest = (head - quotient * divisor + tail) / divisor;
      if (Math.abs(quotient + rest) < fine && quotient !== 0) break;
      if (doubt !== 0 && quotient + (rest - doubt / divisor) < quotient + (rest + doubt / divisor))
        break;
      output[index] = quotient + rest;
    }
    high = nextHigh;
    low = nextLow;
  }
  grids.high = high;
  grids.low = low;
  return index;
}
