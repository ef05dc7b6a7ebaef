import type { ExactSum } from "../exact/exact-sum.ts";

/**
 * Values are read in blocks of this many, counted from the first value whatever arguments they
 * came in. A block stays in the processor's cache, and the split of the input cannot change a bit.
 */
export const BLOCK_LENGTH = 8192;

/** A staging area holds a block, and some room for values read ahead. */
export const READ_AHEAD = 256;

/** What `between` found in a block. */
export interface Sifted {
  readonly below: number;
  readonly kept: Float64Array;
}

/**
 * The loops that a back end supplies. Every implementation gives the same bits.
 * A `block` is non-empty, and is a result of `load` or part of a staging area.
 * A returned array lasts until the next call.
 */
export interface Kernels {
  readonly staging: readonly [Float64Array, Float64Array];
  /** The values where the kernels can read them: in place, or copied to `staging`. */
  load(values: Float64Array, staging: Float64Array): Float64Array;
  /** Moves what is not NaN to the front of a staged block, and counts it. */
  dropNaN(block: Float64Array): number;
  sum(block: Float64Array, total: ExactSum): void;
  /** As `Math.min`. With `skipNaN`, a block of only NaN gives Infinity. */
  min(block: Float64Array, skipNaN: boolean): number;
  max(block: Float64Array, skipNaN: boolean): number;
  /** The first index at which `Object.is` holds, or -1. */
  indexOf(block: Float64Array, value: number): number;
  /** The sum of `(x * scale - center * scale) ** 2`, in the order that `js-squares.ts` defines. */
  squares(block: Float64Array, center: number, scale: number): number;
  /** The products of two equally long blocks. With `skipNaN`, of the pairs that hold no NaN. */
  multiply(a: Float64Array, b: Float64Array, skipNaN: boolean): Float64Array;
  /** Counts the values under `low`, and keeps the others unless they are over `high`. NaN is kept. */
  between(block: Float64Array, low: number, high: number): Sifted;
  /** Adds to the count of each value's bin. `edges` increase strictly; the last bin is closed. */
  tally(block: Float64Array, edges: Float64Array, counts: Float64Array): void;
  /** Horner's rule at each value, with the coefficients from the lowest degree. */
  horner(block: Float64Array, coefficients: Float64Array): Float64Array;
}

/** Kernels with a memory of their own, and an array in it that `load` never has to copy. */
export interface Accelerated {
  readonly kernels: Kernels;
  readonly resident: Float64Array;
}

/** What a package puts behind the `#backend` import. */
export interface Backend {
  /** Its kernels are faster for more values than this. */
  readonly threshold: number;
  /** `undefined` where it cannot run, or cannot hold that many values. */
  create(residentLength: number): Accelerated | undefined;
}
