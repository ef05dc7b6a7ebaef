// Gathers the entries of a function that gives one for each value.

import { allocate, GrowableBuffer } from "../../input/buffer.ts";
import type { Reader } from "../../input/reader.ts";
import { estimateLength } from "../../input/sources.ts";
import { toUnits } from "../../kernels/decimals.ts";
import type { Workspace } from "../../kernels/kernels.ts";
import { copyDoubles } from "../../kernels/typed.ts";
import { workspaceForLength } from "../../kernels/workspace.ts";
import { convertToUnits, scaleOf } from "../decimals.ts";

/** Which windows get an entry, and of what. */
export interface Windowing {
  /** A window of Infinity starts out full of zeros, and only they leave. Its count goes down from 0. */
  readonly window: number;
  /** So many of the first values get no entry. */
  readonly unfilled: number;
  /** The window of the nth value needs n numbers, but at least `fewest` and at most `most`. Otherwise it gives NaN. */
  readonly fewest: number;
  readonly most: number;
  /** With so many places, the values are read in units of the last. */
  readonly decimals: number | undefined;
}

/** Turns blocks of values into entries. `start` values came before a block. */
export interface Series {
  readonly windowing: Windowing;
  /** How many values the block is to have, unless it is the last. */
  sizeAt(start: number): number;
  /** Gives an area with an entry for each value. */
  roll(values: Float64Array, length: number, start: number): Float64Array;
  close(): void;
}

/** `undefined` for no values. */
export function rollAll(series: Series, reader: Reader): Float64Array | undefined {
  const { unfilled, decimals } = series.windowing;
  const entries = new GrowableBuffer(Math.max(0, estimateLength(reader.sources) - unfilled));
  reader.keepsPlaces = true;
  try {
    while (reader.next(series.sizeAt(reader.start + reader.length))) {
      if (decimals !== undefined) convertToUnits(reader, decimals);
      const { values, length, start } = reader;
      const area = series.roll(values, length, start);
      const first = Math.max(0, unfilled - start);
      if (first < length) entries.append(area, length - first, first);
    }
  } finally {
    series.close();
  }
  return reader.start > 0 ? entries.toResult() : undefined;
}

/** An entry takes so many times the work of adding a value, so the kernels pay that much sooner. */
const WORK_PER_ENTRY = 6;

/** For a short input. A value that is no such decimal is left for `rollAll` to name. */
export function rollBlock(
  seriesIn: (space: Workspace) => Series,
  block: Float64Array,
  length: number,
): Float64Array | undefined {
  const space = workspaceForLength(WORK_PER_ENTRY * length);
  const series = seriesIn(space);
  const { unfilled, decimals } = series.windowing;
  if (decimals !== undefined) {
    if (toUnits(block, length, scaleOf(decimals), space.output) >= 0) return undefined;
    copyDoubles(space.output, 0, length, block, 0);
  }
  const entries = allocate(Math.max(0, length - unfilled));
  copyDoubles(series.roll(block, length, 0), unfilled, entries.length, entries, 0);
  series.close();
  return entries;
}
