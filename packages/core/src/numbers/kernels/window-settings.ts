// What the loops over windows are told, in TypeScript and in WASM alike.

/** What `countWindows` asks of a window, and what it writes for one. */
export interface Counting {
  /** How many numbers the window before the block holds. */
  count: number;
  /** The window of the nth value needs n numbers, but at least `fewest` and at most `most`. */
  readonly fewest: number;
  readonly most: number;
  /** What to write in place of the count, unless it is 0. */
  readonly divisor: number;
}

/**
 * How `runSums` holds a sum. `algorithms/windows/grids.ts` chooses it, and `crate/src/windows/sums.rs`
 * proves the entries right. Adding one of the grids and taking it off again rounds a value to that grid.
 */
export interface Grids {
  /** No value may be larger. */
  readonly bound: number;
  readonly coarse: number;
  readonly fine: number;
  /** That of the quotients. 0 if every divisor is 1. */
  readonly quotients: number;
  /** The sum is that of these four, to within `doubt`. The first two run, on the two grids. */
  high: number;
  low: number;
  /** A sum that is far above the values, or 0. */
  readonly top: number;
  readonly topLow: number;
  readonly doubt: number;
}

/** The sums of some values' distances from an anchor, and of their squares, in two doubles each. */
export type Distances = readonly [sum: number, sumLow: number, squares: number, squaresLow: number];

export const NO_DISTANCES: Distances = [0, 0, 0, 0];

/** How `slideVariances` measures. */
export interface Measuring {
  readonly ddof: number;
  readonly isRoot: boolean;
  /** Each value is first multiplied by it. */
  readonly scale: number;
  /** The mean of the middle, or NaN if it is empty. */
  readonly anchor: number;
  readonly middle: Distances;
}
