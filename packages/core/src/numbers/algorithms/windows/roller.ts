/**
 * Writes, for each value of a block, the statistic of the window that ends in it. Those for the
 * first `window - 1` values of the input mean nothing.
 */
export interface Roller {
  roll(block: Float64Array, results: Float64Array): void;
}

export interface Windowing {
  readonly window: number;
  /** A NaN keeps its place in the window, and is no value. */
  readonly skipNaN: boolean;
}
