import type { ExactSum } from "../arithmetic/exact-sum.ts";
import type { Kind, Typed } from "./typed.ts";
import type { Counting, Grids, Measuring } from "./window-settings.ts";

/** A staging area holds a block, and some room for values read ahead. */
export const READ_AHEAD = 256;

/** How many values `between` found under its range, and how many it kept. */
export interface Sifted {
  readonly below: number;
  readonly kept: number;
}

/** The least and the greatest value so far, as `Math.min` and `Math.max` give them. */
export class Extent {
  min = Infinity;
  max = -Infinity;

  include(min: number, max: number): void {
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }
}

/** Which ends of an extent are wanted. The other then means nothing. */
export type Sides = "min" | "max" | "both";

/**
 * The loops that a back end supplies. Each gives the bits of its twin, the function of that name in this
 * folder, which says what it does and calls it where there is one.
 *
 * A loop reads the first `length` values of an array, and at least one, as a view would cost more than a
 * short call. A `block` is a staging area or a result of `load`. A `part` is a block, or a typed array of
 * any kind that lies anywhere, with no values past `length`.
 */
export interface Kernels {
  /** Doubles where the kernels can read them: in place, or copied to `staging`. */
  load(doubles: Float64Array, staging: Float64Array): Float64Array;
  /** The `target` of these two is a staging area. */
  widenIntegers(words: Int32Array, isSigned: boolean, target: Float64Array, at: number): boolean;
  blankNulls(
    bitmap: Uint8Array,
    first: number,
    length: number,
    target: Float64Array,
    at: number,
  ): void;
  dropNaN(staging: Float64Array, start: number, end: number): number;
  wholePairs(a: Float64Array, b: Float64Array, length: number): number;
  countNumbers(part: Typed, length: number): number;
  addValues(part: Typed, length: number, total: ExactSum, skipNaN: boolean): number;
  addProducts(a: Typed, b: Typed, length: number, total: ExactSum, skipNaN: boolean): number;
  addDecimals(block: Float64Array, length: number, scale: number, total: ExactSum): number;
  productErrors(a: Float64Array, b: Float64Array, length: number): boolean;
  extend(part: Typed, length: number, extent: Extent, sides: Sides, skipNaN: boolean): void;
  indexOf(part: Typed, length: number, value: number): number;
  squares(block: Float64Array, length: number, center: number, scale: number): number;
  squaresAndExtent(block: Float64Array, length: number, center: number, extent: Extent): number;
  cross(
    a: Float64Array,
    b: Float64Array,
    length: number,
    aCenter: number,
    aScale: number,
    bCenter: number,
    bScale: number,
  ): number;
  between(block: Float64Array, length: number, low: number, high: number): Sifted;
  /** These four work on the areas, as `algorithms/windows/windows.ts` fills them. */
  countWindows(length: number, before: number, counting: Counting): number;
  runSums(start: number, end: number, grids: Grids): number;
  slideExtremes(length: number, chunk: number, sign: number, middle: number): void;
  slideVariances(length: number, chunk: number, measuring: Measuring): void;
  /** These two give false to leave the work to their twins. */
  tally(part: Typed, length: number, edges: readonly number[], counts: number[]): boolean;
  horner(block: Float64Array, length: number, coefficients: Float64Array): boolean;
}

/** The memory that a call works in. Each area holds a block, and what is read ahead. */
export interface Workspace {
  readonly staging: readonly [Float64Array, Float64Array];
  /** Where loops write values. They last until the next loop. */
  readonly output: Float64Array;
  /** What each window's sum is divided by, or NaN for a window whose entry is NaN. For pairs it is a second output. */
  readonly divisors: Float64Array;
  /** The back end's, if the areas lie in its memory. They take parts of any length, and the twins up to a block. */
  readonly kernels: Kernels | undefined;
}

/** An array in the memory of a workspace, which its kernels never have to copy. */
export interface Resident {
  readonly space: Workspace;
  readonly values: Typed;
}

/** Moves a window over an input, and finds two neighbours in the sorted order of its numbers. -0 is under 0, and NaN is no number. */
export interface Selector {
  /** For each place of the last block: how many numbers its window holds, the one at the wanted rank, and the next. */
  readonly counts: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Takes up to a block of further values, which may lie anywhere. */
  select(values: Float64Array, length: number): void;
  /** Gives its memory back. */
  close(): void;
}

/** What a package puts behind the `#backend` import. */
export interface Backend {
  /** Its kernels are faster for more values than this. */
  readonly threshold: number;
  /** `undefined` where it cannot run. After a failure it tries only now and then, unless `isAsked`. */
  create(isAsked?: boolean): Workspace | undefined;
  /** As `createSelector`. `undefined` where there is no room. */
  createSelector(ranks: Int32Array): Selector | undefined;
  /** `undefined` where there is no room. */
  reserve(kind: Kind, length: number): Resident | undefined;
}
