import { roundQuotient } from "../../arithmetic/dyadic.ts";
import { forEachBlock } from "../../input/blocks.ts";
import type { Input } from "../../input/reader.ts";
import { Extent } from "../../kernels/kernels.ts";
import {
  dispersion,
  type Moments,
  measureBlock,
  mergeMoments,
  NO_MOMENTS,
  toMoments,
} from "./moments.ts";

export interface Summary {
  count: number;
  sum: number;
  mean: number;
  min: number;
  max: number;
  /** Of a sample. NaN for one value. */
  variance: number;
  stddev: number;
}

/** All that a summary needs to know of some values. */
export interface Totals {
  readonly moments: Moments;
  readonly min: number;
  readonly max: number;
}

export function noTotals(): Totals {
  return { moments: NO_MOMENTS, min: Infinity, max: -Infinity };
}

export function mergeTotals(a: Totals, b: Totals): Totals {
  return {
    moments: mergeMoments(a.moments, b.moments),
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
}

export function readTotals(input: Input): Totals {
  let moments = NO_MOMENTS;
  const extent = new Extent();
  forEachBlock(input, (block, kernels) => {
    moments = mergeMoments(moments, toMoments(measureBlock(block, kernels, extent)));
  });
  return { moments, min: extent.min, max: extent.max };
}

/** `undefined` for no values. */
export function summarize({ moments, min, max }: Totals): Summary | undefined {
  const { count } = moments;
  if (count === 0) return undefined;
  // The extremes alone settle a sum of zeros, with its sign, and one that is not finite.
  const isSettled = !moments.finite || (min === 0 && max === 0);
  const sumOver = (divisor: number) =>
    isSettled ? min + max : roundQuotient(moments.sum, BigInt(divisor));
  const spread = (isRoot: boolean) => (count > 1 ? dispersion(moments, 1, isRoot) : NaN);
  return {
    count,
    sum: sumOver(1),
    mean: sumOver(count),
    min,
    max,
    variance: spread(false),
    stddev: spread(true),
  };
}
