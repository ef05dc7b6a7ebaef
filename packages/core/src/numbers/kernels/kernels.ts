import type { ExactSum } from "../arithmetic/exact-sum.ts";
import type { Kind, Typed } from "./typed.ts";

/** A staging area holds a block, and some room for values read ahead. */
export const READ_AHEAD = 256;

/** What `between` found in a block. */
export interface Sifted {
  readonly below: number;
  readonly kept: Float64Array;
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

/** A block, with what makes its deviations: `x * scale - center * scale`. */
export interface Centered {
  readonly block: Float64Array;
  readonly center: number;
  readonly scale: number;
}

/** Which ends of an extent are wanted. The other then means nothing. */
export type Sides = "min" | "max" | "both";

/**
 * The loops that a back end supplies. Every implementation gives the same bits.
 * `values` are a non-empty typed array of any kind and length, wherever it lies.
 * A `block` is non-empty, and is a result of `load` or part of a staging area.
 * A returned array lasts until the next call.
 */
export interface Kernels {
  readonly staging: readonly [Float64Array, Float64Array];
  /** Up to a block where the kernels can read it: in place, or copied to `staging`. */
  load(block: Float64Array, staging: Float64Array): Float64Array;
  /** Moves what is not NaN to the front of a staged block, and counts it. */
  dropNaN(block: Float64Array): number;
  /** How many values are not NaN. */
  countNumbers(values: Typed): number;
  /** Adds the values, and counts them. */
  sum(values: Typed, total: ExactSum, skipNaN: boolean): number;
  /** As `sum`, of the rounded products of two arrays of one kind of float. `skipNaN` skips pairs. */
  dot(a: Typed, b: Typed, total: ExactSum, skipNaN: boolean): number;
  extend(values: Typed, extent: Extent, sides: Sides, skipNaN: boolean): void;
  /** The first index at which `Object.is` holds, or -1. */
  indexOf(values: Typed, value: number): number;
  /** The sum of `(x * scale - center * scale) ** 2`, in the order that `js-squares.ts` defines. */
  squares(block: Float64Array, center: number, scale: number): number;
  /** `squares` with a scale of 1, and `extend`, in one pass over a block without NaN. */
  squaresAndExtent(block: Float64Array, center: number, extent: Extent): number;
  /** As `squares`, of the products of two blocks' deviations. */
  cross(a: Centered, b: Centered): number;
  /** What rounding takes from each product, or `undefined` if a double cannot hold one of those. */
  productErrors(a: Float64Array, b: Float64Array): Float64Array | undefined;
  /** Adds and counts what `toUnits` gives, apart from NaN. It gives -1 where that refuses a value. */
  sumDecimals(block: Float64Array, scale: number, total: ExactSum): number;
  /** Counts the values under `low`, and keeps the others unless they are over `high`. NaN is kept. */
  between(block: Float64Array, low: number, high: number): Sifted;
  /** Adds to the count of each value's bin. `edges` increase strictly; the last bin is closed. */
  tally(values: Typed, edges: Float64Array, counts: Float64Array): void;
  /** Horner's rule at each value, with the coefficients from the lowest degree. */
  horner(block: Float64Array, coefficients: Float64Array): Float64Array;
}

/** An array in the memory of some kernels, which they never have to copy. */
export interface Resident {
  readonly kernels: Kernels;
  readonly values: Typed;
}

/** What a package puts behind the `#backend` import. */
export interface Backend {
  /** Its kernels are faster for more values than this. */
  readonly threshold: number;
  /** `undefined` where it cannot run. After a failure it tries only now and then, unless `isAsked`. */
  create(isAsked?: boolean): Kernels | undefined;
  /** `undefined` where there is no room. */
  reserve(kind: Kind, length: number): Resident | undefined;
}
