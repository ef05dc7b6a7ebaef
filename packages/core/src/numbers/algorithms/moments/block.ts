import { powerOfTwo } from "../../arithmetic/bits.ts";
import { type Dyadic, fromDouble } from "../../arithmetic/dyadic.ts";
import { ExactSum } from "../../arithmetic/exact-sum.ts";
import type { Extent, Workspace } from "../../kernels/kernels.ts";
import { extend } from "../../kernels/order.ts";
import { squares, squaresAndExtent } from "../../kernels/squares.ts";
import { addValues } from "../../kernels/sum.ts";

export const RESCALE = 600;

/** A sum of squared deviations, each first multiplied by `2 ** shift`. */
export interface ScaledSquares {
  readonly scaled: number;
  readonly shift: number;
}

/** One block, measured around its own mean, where squares do not cancel. */
export interface MeasuredBlock {
  readonly count: number;
  readonly total: ExactSum;
  readonly center: number;
  /** `undefined` if a value is not finite. */
  readonly squares: ScaledSquares | undefined;
}

/** The shift that a block needs, given the sum of its `plain` squares. For most it is 0. */
export function shiftFor(plain: number, center: number): number {
  if (!Number.isFinite(plain)) return -RESCALE;
  // Around a larger center, every deviation is 0 or too large for its square to underflow.
  return plain < 1e-240 && Math.abs(center) < 1e-90 ? RESCALE : 0;
}

/** Finite if all the values are. */
export function sumSquares(
  space: Workspace,
  block: Float64Array,
  length: number,
  center: number,
  extent?: Extent,
): ScaledSquares {
  const plain = extent
    ? squaresAndExtent(space, block, length, center, extent)
    : squares(space, block, length, center, 1);
  const shift = shiftFor(plain, center);
  if (shift === 0) return { scaled: plain, shift };
  return { scaled: squares(space, block, length, center, powerOfTwo(shift)), shift };
}

export function unscale({ scaled, shift }: ScaledSquares): Dyadic {
  return fromDouble(scaled, -2 * shift);
}

/** It extends `extent` on the way. */
export function measureBlock(
  space: Workspace,
  block: Float64Array,
  count: number,
  extent?: Extent,
): MeasuredBlock {
  const total = new ExactSum();
  addValues(space, block, count, total, false);
  const center = total.over(count);
  const areFinite = Number.isFinite(center);
  if (extent && !areFinite) extend(space, block, count, extent, "both", false);
  return {
    count,
    total,
    center,
    squares: areFinite ? sumSquares(space, block, count, center, extent) : undefined,
  };
}
