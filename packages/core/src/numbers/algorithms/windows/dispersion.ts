import { type Roller, stateOf, type Windowing } from "./roller.ts";
import { Spread } from "./spread.ts";

/** `count`, `scale`, `high`, `low` and `squares`, and then the value. */
const FIELD_COUNT = 6;
const VALUE = 5;

/**
 * As `RollingExtreme`, it joins the end of one chunk with the start of the next. Nothing is ever
 * taken off a sum, so a value that has left the window has no part in the result.
 */
export class RollingDispersion implements Roller {
  /** A `Spread` for each end of the last chunk, all with one anchor; and this chunk's values. */
  private readonly ends: Float64Array;
  private readonly end = new Spread();
  private readonly start = new Spread();
  private slot = 0;

  constructor(
    private readonly windowing: Windowing,
    private readonly ddof: number,
    private readonly isRoot: boolean,
  ) {
    this.ends = stateOf(windowing, FIELD_COUNT * (windowing.window + 1), 0);
  }

  roll(block: Float64Array, length: number, results: Float64Array): void {
    const { ends, start } = this;
    const { window, skipNaN } = this.windowing;
    for (let index = 0; index < length; index++) {
      const value = block[index]!;
      ends[FIELD_COUNT * this.slot++ + VALUE] = value;
      if (!skipNaN || !Number.isNaN(value)) start.add(value);
      results[index] = this.result();
      if (this.slot === window) this.closeChunk();
    }
  }

  private closeChunk(): void {
    const { ends, end } = this;
    end.clear();
    while (--this.slot > 0) {
      const at = FIELD_COUNT * this.slot;
      const value = ends[at + VALUE]!;
      if (!this.windowing.skipNaN || !Number.isNaN(value)) end.add(value);
      ends[at] = end.count;
      ends[at + 1] = end.scale;
      ends[at + 2] = end.high;
      ends[at + 3] = end.low;
      ends[at + 4] = end.squares + end.squaresError;
    }
    end.squaresError = 0;
    this.start.clear();
  }

  private result(): number {
    const { ends, end } = this;
    const at = FIELD_COUNT * this.slot;
    end.count = ends[at]!;
    end.scale = ends[at + 1] || this.start.scale;
    end.high = ends[at + 2]!;
    end.low = ends[at + 3]!;
    end.squares = ends[at + 4]!;

    let { start } = this;
    if (start.scale < end.scale) end.rescale(start.scale);
    else if (end.scale < start.scale) {
      // A copy, as the start will outlast the large value in the end.
      start = Object.assign(new Spread(), start);
      start.rescale(end.scale);
    }
    const divisor = start.count + end.count - this.ddof;
    if (divisor <= 0) return NaN;
    const scaled = start.joinedWith(end) / divisor;
    const { scale } = start;
    if (scale === 1) return this.isRoot ? Math.sqrt(scaled) : scaled;
    return this.isRoot ? Math.sqrt(scaled) / scale : scaled / scale / scale;
  }
}
