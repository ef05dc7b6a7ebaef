import { allocate } from "../../input/buffer.ts";
import type { Workspace } from "../../kernels/kernels.ts";

/**
 * Writes, for each of `length` values, the statistic of the window that ends in it. Those for the
 * first `window - 1` values of the input mean nothing.
 */
export interface Roller {
  roll(block: Float64Array, length: number, results: Float64Array): void;
}

export interface Windowing {
  readonly window: number;
  /** A NaN keeps its place in the window, and is no value. */
  readonly skipNaN: boolean;
  readonly space: Workspace;
}

/** The memory of a roller. A small one is the second staging area, as a new array costs as much as ten entries. */
export function stateOf({ space }: Windowing, length: number, value: number): Float64Array {
  const area = space.staging[1];
  const state = length <= area.length ? area : allocate(length);
  for (let index = 0; index < length; index++) state[index] = value;
  return state;
}
