// For an input that is one block. Each function gives, in doubles, what the exact arithmetic on
// `Moments` would round to, or NaN where it cannot be sure of that.

import { BRIEF_SUM } from "../../arithmetic/exact-sum.ts";
import type { Workspace } from "../../kernels/kernels.ts";
import { squares } from "../../kernels/squares.ts";
import { addValues } from "../../kernels/sum.ts";
import { shiftFor } from "./block.ts";

/** It leaves the sum in `BRIEF_SUM`. */
export function centerOf(space: Workspace, block: Float64Array, length: number): number {
  addValues(space, block, length, BRIEF_SUM.clear(), false);
  return BRIEF_SUM.over(length);
}

/**
 * A sum of products of deviations from two centers, if it can stand for that from the true means.
 * A center misses its mean by at most 2^-53 of itself. Under this bound that changes the sum by less
 * than 2^-72 of itself, and its quotient by a count below 2^14 is further from a tie.
 */
export function ifCentered(products: number, length: number, a: number, b: number): number {
  const miss = (length * (Math.abs(a) + 1e-150) * (Math.abs(b) + 1e-150)) / 1e10;
  return miss + 1e-240 <= Math.abs(products) ? products : NaN;
}

/** The sum of the squared deviations from the mean. */
export function squaresAround(
  space: Workspace,
  block: Float64Array,
  length: number,
  center: number,
): number {
  const total = squares(space, block, length, center, 1);
  if (shiftFor(total, center) !== 0) return NaN;
  return total === 0 ? 0 : ifCentered(total, length, center, center);
}
