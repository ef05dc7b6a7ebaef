import { additionError } from "../../arithmetic/bits.ts";
import type { ExactSum } from "../../arithmetic/exact-sum.ts";
import type { Grids } from "../../kernels/window-settings.ts";

/** The most values on one pair of grids. A longer run needs more room, which leaves fewer bits for small values. */
export const RUN_LENGTH = 1024;

/** From here on, grids that held the sum would be too coarse for the values, and few entries are in doubt without. */
const FAR = 4096;

/** The fine grid has room for what `coarse` leaves of a run's values, and for the remainder of a division. */
function fineFor(coarse: number, divisor: number): number {
  return 4 * (2 * RUN_LENGTH + divisor) * (coarse * Number.EPSILON);
}

/**
 * The grids for a run from the sum `total`, with values up to `bound` and divisors up to `divisor`.
 * `undefined` near overflow. `crate/src/windows/sums.rs` says why these sizes are enough.
 */
export function gridsFor(total: ExactSum, bound: number, divisor: number): Grids | undefined {
  const sum = total.high + total.low;
  const sumLow = additionError(total.high, total.low, sum);
  // Sums are exact among the subnormals, but quotients are not.
  const room = 2 * RUN_LENGTH * bound + (divisor > 1 ? 1e-270 : 0);
  const outer = 4 * (Math.abs(sum) + room);
  if (!(outer < 1e307)) return undefined;
  const isFar = Math.abs(sum) > FAR * room;
  const coarse = isFar ? 4 * room : outer;
  const fine = fineFor(coarse, divisor);

  const near = isFar ? 0 : sum;
  const nearLow = isFar ? 0 : sumLow;
  const high = near + coarse - coarse;
  const left = near - high + fine - fine;
  const lowest = nearLow + fine - fine;
  const lost =
    Math.abs(near - high - left) + Math.abs(nearLow - lowest) + (total.spilled?.maxSize ?? 0);
  const rounding = Number.EPSILON * (fineFor(outer, divisor) + (isFar ? coarse : 0));
  return {
    bound,
    coarse,
    fine,
    quotients: divisor > 1 ? outer : 0,
    high,
    low: left + lowest,
    top: sum - near,
    topLow: sumLow - nearLow,
    // Only with some doubt do the loops look at `top`, so it must not underflow.
    doubt: isFar || lost > 0 ? 2 * lost + rounding + Number.MIN_VALUE : 0,
  };
}
