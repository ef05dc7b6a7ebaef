import type { ExactSum } from "../arithmetic/exact-sum.ts";
import type { Workspace } from "./kernels.ts";
import { addDoubles } from "./sum.ts";

/** Every decimal of 15 digits has a double of its own. */
const UNIT_LIMIT = 1e15;
/** Adding this and taking it off again rounds to a whole number, faster than `Math.round`. */
const ROUNDER = 6755399441055744;

/** `unitsOf(0.29, 100)` is 29. NaN unless the value is the double nearest to such a decimal. */
function unitsOf(value: number, scale: number): number {
  const units = value * scale + ROUNDER - ROUNDER;
  return units / scale === value && Math.abs(units) < UNIT_LIMIT ? units : NaN;
}

/** Writes the `unitsOf` each value. It gives the index of the first that has none and is not NaN, or -1. */
export function toUnits(
  block: Float64Array,
  length: number,
  scale: number,
  output: Float64Array,
): number {
  for (let index = 0; index < length; index++) {
    const value = block[index]!;
    const units = unitsOf(value, scale);
    if (Number.isNaN(units) && !Number.isNaN(value)) return index;
    output[index] = units;
  }
  return -1;
}

/** Adds and counts what `toUnits` gives, apart from NaN. It gives -1 where that refuses a value. */
export function addDecimals(
  { kernels, output }: Workspace,
  block: Float64Array,
  length: number,
  scale: number,
  total: ExactSum,
): number {
  if (kernels) return kernels.addDecimals(block, length, scale, total);
  return toUnits(block, length, scale, output) < 0 ? addDoubles(output, length, total, true) : -1;
}
