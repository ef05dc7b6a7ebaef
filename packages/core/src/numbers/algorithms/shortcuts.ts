// A sum or an extreme of some numbers, or of one short array, costs less than binding the call and
// copying the values. So these read them where they lie, and give `undefined` for any other call.
// Arguments have loops of their own, as they are boxed: see `input/copy-array.ts`.

import { isArray } from "../../values/objects.ts";
import { BRIEF_SUM } from "../arithmetic/exact-sum.ts";
import { pairOver } from "../arithmetic/quotient.ts";
import { SHORT_LENGTH } from "../input/short.ts";
import { LIFT, MAX_FIRST } from "../kernels/sum.ts";

function isShortArray(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.length > 0 && value.length <= SHORT_LENGTH;
}

/** As `addRun` in `kernels/sum.ts`, if one run holds every value and every bit. */
function totalOfArray(values: unknown, isMean: boolean): number | undefined {
  if (!isShortArray(values)) return undefined;
  const { length } = values;
  const first = values[0];
  const size = typeof first === "number" ? Math.abs(first) : 0;
  if (!(size > 0 && size < MAX_FIRST)) return undefined;
  const coarseStart = size * LIFT;
  const fineStart = coarseStart * Number.EPSILON * 4 * length;
  const bound = coarseStart / (4 * length);
  let coarse = coarseStart;
  let fine = fineStart;
  for (let index = 0; index < length; index++) {
    const value = values[index];
    if (typeof value !== "number" || !(Math.abs(value) <= bound)) return undefined;
    const nextCoarse = coarse + value;
    const left = value - (nextCoarse - coarse);
    const nextFine = fine + left;
    if (nextFine - fine !== left) return undefined;
    coarse = nextCoarse;
    fine = nextFine;
  }
  return pairOver(coarse - coarseStart, fine - fineStart, isMean ? length : 1);
}

/** `sign` is 1 for the greatest value and -1 for the least. */
function extremeOfArray(values: unknown, sign: number): number | undefined {
  if (!isShortArray(values)) return undefined;
  let best = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value !== "number") return undefined;
    if (sign * value <= best) continue;
    if (Number.isNaN(value)) return undefined;
    best = sign * value;
  }
  // Comparisons cannot tell the zeros apart.
  return best === 0 ? undefined : sign * best;
}

export function quickTotal(args: readonly unknown[], isMean: boolean): number | undefined {
  if (args.length < 2) return totalOfArray(args[0], isMean);
  if (typeof args[0] !== "number") return undefined;
  BRIEF_SUM.clear();
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "number") return undefined;
    BRIEF_SUM.add(value);
  }
  return BRIEF_SUM.over(isMean ? args.length : 1);
}

export function quickExtreme(args: readonly unknown[], sign: number): number | undefined {
  if (args.length < 2) return extremeOfArray(args[0], sign);
  let best = -Infinity;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "number") return undefined;
    best = Math.max(best, sign * value);
  }
  return sign * best;
}
