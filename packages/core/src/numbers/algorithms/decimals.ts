// Each value stands for a decimal with so many places, and is read in units of the last.

import { says } from "../../faults/fault.ts";
import { roundQuotient } from "../arithmetic/dyadic.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { GrowableBuffer } from "../input/buffer.ts";
import { rangeFault } from "../input/faults.ts";
import { type Reader, readerOf } from "../input/reader.ts";
import { estimateLength } from "../input/sources.ts";
import { addDecimals, toUnits } from "../kernels/decimals.ts";

/** How many units make 1. */
export function scaleOf(places: number | undefined): number {
  if (places === undefined) return 1;
  if (places < 0 || places > 15)
    throw rangeFault("decimals", says`must be from 0 to 15, got ${places}`);
  let scale = 1;
  // Unlike `**`, it is sure to be exact.
  for (let place = 0; place < places; place++) scale *= 10;
  return scale;
}

/** Puts the units in the place of the block of a reader that `keepsPlaces`. */
export function convertToUnits(reader: Reader, places: number): void {
  const { values, length, staging, start } = reader;
  const index = toUnits(values, length, scaleOf(places), staging);
  reader.values = staging;
  if (index < 0) return;
  const words = says`must be a decimal with ${places} places and at most 15 digits, got ${values[index]}`;
  throw rangeFault("values", words, start + index);
}

/** It reads all the values, and gives a reader of their units. */
export function readUnits(reader: Reader, places: number): Reader {
  const units = new GrowableBuffer(estimateLength(reader.sources));
  reader.keepsPlaces = true;
  while (reader.next()) {
    convertToUnits(reader, places);
    units.append(reader.values, reader.length);
  }
  return readerOf(units.contents(), reader.skipsMissing);
}

export function decimalTotal(reader: Reader, places: number, isMean: boolean): number | undefined {
  const scale = scaleOf(places);
  const total = new ExactSum();
  let count = 0;
  reader.keepsPlaces = true;
  while (reader.next()) {
    const added = addDecimals(reader.space, reader.values, reader.length, scale, total);
    // It finds the value to blame.
    if (added < 0) convertToUnits(reader, places);
    count += added;
  }
  if (count < reader.start && !reader.skipsMissing) return NaN;
  return count > 0 ? fromUnits(total, scale, isMean ? count : 1) : undefined;
}

/** The sum of some units over `count`, rounded once. */
export function fromUnits(total: ExactSum, scale: number, count: number): number {
  if (scale * count <= Number.MAX_SAFE_INTEGER || total.nonFinite() !== 0)
    return total.over(scale * count);
  return roundQuotient(total.toDyadic(), BigInt(scale) * BigInt(count));
}
