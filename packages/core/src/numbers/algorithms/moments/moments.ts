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
import { ExactSum } from "../../arithmetic/exact-sum.ts";
import type { Extent, Kernels } from "../../kernels/kernels.ts";
import { type ScaledSquares, sumSquares, unscale } from "./block-squares.ts";

/** One block, measured around its own mean, where squares do not cancel. */
export interface BlockMoments {
  readonly count: number;
  readonly total: ExactSum;
  readonly center: number;
  /** `undefined` if a value is not finite. */
  readonly squares: ScaledSquares | undefined;
}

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

/** It extends `extent` on the way. */
export function measureBlock(block: Float64Array, kernels: Kernels, extent?: Extent): BlockMoments {
  const total = new ExactSum();
  kernels.sum(block, total, false);
  const center = total.over(block.length);
  const squares = Number.isFinite(center)
    ? sumSquares(block, center, kernels, extent && kernels.squaresAndExtent(block, center, extent))
    : undefined;
  if (extent && !squares) kernels.extend(block, extent, "both", false);
  return { count: block.length, total, center, squares };
}

export function toMoments({ count, total, center, squares }: BlockMoments): Moments {
  if (!squares) return { ...NO_MOMENTS, count, finite: false };
  // Σx² = Σ(x - c)² + c(2Σx - nc)
  const sum = total.toDyadic();
  const c = fromDouble(center);
  const twiceSum = { digits: sum.digits, exponent: sum.exponent + 1 };
  const shifted = times(c, minus(twiceSum, times(fromInteger(count), c)));
  return { count, sum, sumOfSquares: plus(unscale(squares), shifted), finite: true };
}

export function mergeMoments(a: Moments, b: Moments): Moments {
  return {
    count: a.count + b.count,
    sum: plus(a.sum, b.sum),
    sumOfSquares: plus(a.sumOfSquares, b.sumOfSquares),
    finite: a.finite && b.finite,
  };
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

/** The same bits as `dispersion` for a lone block, without BigInt; or `undefined`. */
export function quickDispersion(
  { count, center, squares }: Omit<BlockMoments, "total">,
  ddof: number,
  isRoot: boolean,
): number | undefined {
  // The center misses the mean by at most 2^-53 of itself. Under this bound that changes the squares
  // by less than 2^-72 of themselves, and a quotient by a count below 2^14 is further from a tie.
  if (squares?.shift !== 0 || (count * center * center) / 1e10 > squares.scaled) return undefined;
  const variance = squares.scaled / (count - ddof);
  return isRoot ? Math.sqrt(variance) : variance;
}
