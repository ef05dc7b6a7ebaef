import { ExactSum } from "../../arithmetic/exact-sum.ts";
import { type Roller, stateOf, type Windowing } from "./roller.ts";

/** An exact sum can take a value off again. What is not finite is only counted, so that it can leave too. */
export class RollingTotal implements Roller {
  private readonly total = new ExactSum();
  private readonly ring: Float64Array;
  private slot = 0;
  // The window starts out full of NaN.
  private nans: number;
  private infinities = 0;
  private negativeInfinities = 0;
  private negativeZeros = 0;

  constructor(
    private readonly windowing: Windowing,
    private readonly isMean: boolean,
  ) {
    this.ring = stateOf(windowing, windowing.window, NaN);
    this.nans = windowing.window;
    // The sign of a zero comes from the counts.
    this.total.add(0);
  }

  roll(block: Float64Array, length: number, results: Float64Array): void {
    const { ring } = this;
    const { window } = this.windowing;
    for (let index = 0; index < length; index++) {
      const value = block[index]!;
      this.count(ring[this.slot]!, -1);
      this.count(value, 1);
      ring[this.slot] = value;
      this.slot = this.slot + 1 === window ? 0 : this.slot + 1;
      results[index] = this.result();
    }
  }

  private count(value: number, sign: number): void {
    if (value !== 0 && Number.isFinite(value)) this.total.add(sign * value);
    else if (Number.isNaN(value)) this.nans += sign;
    else if (value === Infinity) this.infinities += sign;
    else if (value === -Infinity) this.negativeInfinities += sign;
    else if (1 / value < 0) this.negativeZeros += sign;
  }

  private result(): number {
    const { nans, infinities, negativeInfinities } = this;
    const count = this.windowing.window - nans;
    if (count === 0 || (nans > 0 && !this.windowing.skipNaN)) return NaN;
    if (infinities + negativeInfinities > 0)
      return (infinities > 0 ? Infinity : 0) - (negativeInfinities > 0 ? Infinity : 0);
    if (this.negativeZeros === count) return -0;
    return this.total.over(this.isMean ? count : 1);
  }
}
