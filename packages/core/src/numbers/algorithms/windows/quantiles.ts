// Rolling quantiles. A selector keeps its own window, so these need nothing of `Windows`.

import { GrowableBuffer } from "../../input/buffer.ts";
import { createSelector } from "../../kernels/heaps.ts";
import type { Selector, Workspace } from "../../kernels/kernels.ts";
import { BLOCK_LENGTH, fill, partOf } from "../../kernels/typed.ts";
import { scaleOf } from "../decimals.ts";
import {
  interpolate,
  type Position,
  positionOf,
  type QuantileMethod,
  valueAt,
} from "../order/places.ts";
import type { Series, Windowing } from "./series.ts";

/** When a selector is too small, the next has room for so many times the values so far. */
const GROWTH = 4;

/** Puts the quantiles in the places of the `lower` values. */
function valuesAt(
  position: Position,
  lower: Float64Array,
  upper: Float64Array,
  start: number,
  end: number,
  scale: number,
): void {
  const fraction = +position.fraction;
  if (scale > 1 || position.exact)
    for (let index = start; index < end; index++)
      lower[index] = valueAt(position, lower[index]!, upper[index]!, scale);
  else if (fraction > 0)
    for (let index = start; index < end; index++)
      lower[index] = interpolate(lower[index]!, upper[index]!, fraction);
}

export class RollingQuantile implements Series {
  #selector: Selector | undefined = undefined;
  /** The most values that it has room for. A window that is longer than the input costs no more than the input. */
  #room = 0;
  /** The values so far, while a window needs more room. */
  #early: GrowableBuffer | undefined = undefined;
  /** The fewest numbers that give an entry, and the quantile's position for each count from there. */
  readonly #fewest: number;
  readonly #positions: Position[] = [];

  constructor(
    readonly space: Workspace,
    readonly windowing: Windowing,
    readonly p: number,
    readonly method: QuantileMethod,
  ) {
    this.#fewest = windowing.unfilled > 0 ? windowing.most : windowing.fewest;
  }

  sizeAt(): number {
    return BLOCK_LENGTH;
  }

  roll(values: Float64Array, length: number, start: number): Float64Array {
    const { window, most, decimals } = this.windowing;
    if (this.#room < Math.min(window, start + length)) this.#makeRoom(start + length);
    if (this.#room < window && length === BLOCK_LENGTH) {
      this.#early ??= new GrowableBuffer(Infinity);
      this.#early.append(values, length);
    }
    const selector = this.#selector!;
    selector.select(values, length);

    const { counts, lower, upper } = selector;
    const scale = scaleOf(decimals);
    for (let index = 0, end = 0; index < length; index = end) {
      const count = counts[index]!;
      // Once the windows are full, most have the count of the one before.
      for (end++; end < length && counts[end] === count && start + index >= window - 1; ) end++;
      const isEnough = count >= this.#fewest && (count >= most || count > start + index);
      if (isEnough)
        valuesAt(this.#positions[count - this.#fewest]!, lower, upper, index, end, scale);
      else fill(lower, NaN, index, end);
    }
    return lower;
  }

  close(): void {
    this.#selector?.close();
    this.#selector = undefined;
  }

  /** A new selector goes over the values so far. */
  #makeRoom(length: number): void {
    const { window, decimals } = this.windowing;
    const positions = this.#positions;
    this.#room = Math.min(window, length < BLOCK_LENGTH ? length : GROWTH * length);
    const ranks = new Int32Array(this.#room + 1);
    for (let count = 0; count < ranks.length; count++) {
      const at = count - this.#fewest;
      if (at === positions.length)
        positions.push(positionOf(count, this.p, this.method, decimals !== undefined));
      ranks[count] = at < 0 ? -1 : positions[at]!.rank;
    }
    this.close();
    this.#selector = createSelector(this.space, ranks);
    const early = this.#early;
    for (let start = 0; early && start < early.length; start += BLOCK_LENGTH)
      this.#selector.select(partOf(early.contents(), start, BLOCK_LENGTH), BLOCK_LENGTH);
  }
}
