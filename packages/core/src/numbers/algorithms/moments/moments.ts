import {
  type Dyadic,
  fromDouble,
  fromInteger,
  minus,
  plus,
  rootOfQuotient,
  roundQuotient,
  times,
  ZERO,
} from "../../arithmetic/dyadic.ts";
import type { Reader } from "../../input/reader.ts";
import type { Extent } from "../../kernels/kernels.ts";
import { type MeasuredBlock, measureBlock, unscale } from "./block.ts";

/**
 * Moments around 0, which merge by adding. All arithmetic on them is exact, so the only error in
 * a variance is that of each block's squares, relative to that block's own spread.
 */
export interface Moments {
  readonly count: number;
  readonly sum: Dyadic;
  readonly sumOfSquares: Dyadic;
  /** Without it, the two sums mean nothing. */
  readonly finite: boolean;
}

export const NO_MOMENTS: Moments = { count: 0, sum: ZERO, sumOfSquares: ZERO, finite: true };

export function mergeMoments(a: Moments, b: Moments): Moments {
  return {
    count: a.count + b.count,
    sum: plus(a.sum, b.sum),
    sumOfSquares: plus(a.sumOfSquares, b.sumOfSquares),
    finite: a.finite && b.finite,
  };
}

/** Σx² - Σ(x - c)², which is c(2Σx - nc). */
export function squaresLostAround(center: number, count: number, sum: Dyadic): Dyadic {
  const c = fromDouble(center);
  const twiceSum = { digits: sum.digits, exponent: sum.exponent + 1 };
  return times(c, minus(twiceSum, times(fromInteger(count), c)));
}

export function toMoments({ count, total, center, squares }: MeasuredBlock): Moments {
  if (!squares) return { ...NO_MOMENTS, count, finite: false };
  const sum = total.toDyadic();
  const sumOfSquares = plus(unscale(squares), squaresLostAround(center, count, sum));
  return { count, sum, sumOfSquares, finite: true };
}

/** From the block that the reader is at. It extends `extent` on the way. */
export function readMoments(reader: Reader, extent?: Extent): Moments {
  let moments = NO_MOMENTS;
  for (; reader.length > 0; reader.next()) {
    const block = measureBlock(reader.space, reader.values, reader.length, extent);
    moments = mergeMoments(moments, toMoments(block));
  }
  return moments;
}

/** `count` times the sum of the squared deviations from the mean. */
export function scatter({ count, sum, sumOfSquares }: Moments): Dyadic {
  return minus(times(fromInteger(count), sumOfSquares), times(sum, sum));
}

/** The variance or its root, for `count > ddof`. */
export function dispersion(moments: Moments, ddof: number, isRoot: boolean): number {
  if (!moments.finite) return NaN;
  const divisor = BigInt(moments.count) * BigInt(moments.count - ddof);
  return (isRoot ? rootOfQuotient : roundQuotient)(scatter(moments), divisor);
}
