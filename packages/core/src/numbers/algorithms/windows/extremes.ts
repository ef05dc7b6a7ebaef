import { type Roller, stateOf, type Windowing } from "./roller.ts";

/**
 * The input is cut into chunks as long as the window. A window is then the end of one chunk and the
 * start of the next, and each of those takes one step a value (van Herk; Gil and Werman).
 */
export class RollingExtreme implements Roller {
  /** Before `slot`, this chunk's values. From there on, the greatest of each end of the last chunk. */
  private readonly ring: Float64Array;
  private slot = 0;
  private greatest = -Infinity;
  private sinceNumber = Infinity;

  /** `sign` is 1 for the greatest value, and -1 for the least. */
  constructor(
    private readonly windowing: Windowing,
    private readonly sign: number,
  ) {
    this.ring = stateOf(windowing, windowing.window + 1, -Infinity);
  }

  roll(block: Float64Array, length: number, results: Float64Array): void {
    const { ring, sign } = this;
    const { window, skipNaN } = this.windowing;
    let { slot, greatest, sinceNumber } = this;
    for (let index = 0; index < length; index++) {
      const isSkipped = skipNaN && Number.isNaN(block[index]);
      const value = isSkipped ? -Infinity : sign * block[index]!;
      sinceNumber = isSkipped ? sinceNumber + 1 : 0;
      greatest = Math.max(greatest, value);
      ring[slot++] = value;
      results[index] = sinceNumber < window ? sign * Math.max(greatest, ring[slot]!) : NaN;
      if (slot < window) continue;
      while (--slot > 0) ring[slot] = Math.max(ring[slot]!, ring[slot + 1]!);
      greatest = -Infinity;
    }
    this.slot = slot;
    this.greatest = greatest;
    this.sinceNumber = sinceNumber;
  }
}
