import { roundQuotient } from "../../arithmetic/dyadic.ts";
import type { Reader } from "../../input/reader.ts";
import { Extent } from "../../kernels/kernels.ts";
import { dispersion, type Moments, mergeMoments, NO_MOMENTS, readMoments } from "./moments.ts";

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
export interface Digest {
  readonly moments: Moments;
  readonly min: number;
  readonly max: number;
}

export function emptyDigest(): Digest {
  return { moments: NO_MOMENTS, min: Infinity, max: -Infinity };
}

export function mergeDigests(a: Digest, b: Digest): Digest {
  return {
    moments: mergeMoments(a.moments, b.moments),
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
}

/** From the block that the reader is at. */
export function readDigest(reader: Reader): Digest {
  const extent = new Extent();
  const moments = readMoments(reader, extent);
  return { moments, min: extent.min, max: extent.max };
}

/** `undefined` for no values. */
export function summarize({ moments, min, max }: Digest): Summary | undefined {
  const { count } = moments;
  if (count === 0) return undefined;
  // The extremes alone decide a sum of zeros, with its sign, and one that is not finite.
  const isDecided = !moments.finite || (min === 0 && max === 0);
  const sumOver = (divisor: number) =>
    isDecided ? min + max : roundQuotient(moments.sum, BigInt(divisor));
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
