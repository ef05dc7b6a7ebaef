import { additionError } from "./bits.ts";
import { type Dyadic, fromDouble, minus, plus, roundQuotient } from "./dyadic.ts";
import { Limbs } from "./limbs.ts";
import { pairOver } from "./quotient.ts";

/**
 * A sum with no rounding error: `high + low + spilled`. Two doubles hold about 106 bits, which is
 * enough for most data. What they cannot hold spills into limbs.
 */
export class ExactSum {
  // -0 is the identity of addition: it survives only if every value is -0.
  high = -0;
  low = 0;
  spilled: Limbs | undefined = undefined;

  clear(): this {
    this.high = -0;
    this.low = 0;
    this.spilled = undefined;
    return this;
  }

  /** The sum of the infinities and NaNs, or 0 while there are none. */
  nonFinite(): number {
    return this.spilled ? this.spilled.nonFinite : 0;
  }

  add(value: number): void {
    const high = this.high + value;
    const error = additionError(this.high, value, high);
    const low = this.low + error;
    const lost = additionError(this.low, error, low);
    if (Number.isNaN(lost)) {
      this.spill().add(value);
      return;
    }
    if (lost !== 0) this.spill().add(lost);
    this.high = high;
    this.low = low;
  }

  /** Adds two finite values, of which the first is not -0. */
  addPair(high: number, low: number): void {
    if (this.high === 0 && this.low === 0) {
      this.high = high;
      this.low = low;
    } else {
      this.add(high);
      this.add(low);
    }
  }

  /** Where values are added the slow way. */
  spill(): Limbs {
    this.spilled ??= new Limbs();
    return this.spilled;
  }

  /** The sum of the finite values. */
  toDyadic(): Dyadic {
    const held = plus(fromDouble(this.high), fromDouble(this.low));
    return this.spilled ? plus(held, this.spilled.toDyadic()) : held;
  }

  /** The sum over a whole `count`, rounded once. */
  over(count: number): number {
    const { spilled } = this;
    const quick = spilled ? this.#despite(spilled, count) : pairOver(this.high, this.low, count);
    return quick ?? roundQuotient(this.#condense(), BigInt(count));
  }

  /** The result, if the finite values that are spilled cannot change it. */
  #despite({ nonFinite, maxSize }: Limbs, count: number): number | undefined {
    if (nonFinite !== 0) return nonFinite;
    const errorBound = 2 * maxSize + Math.abs(this.low) * Number.EPSILON;
    const least = pairOver(this.high, this.low - errorBound, count);
    const most = pairOver(this.high, this.low + errorBound, count);
    return least === most && Number.isFinite(least) && least !== 0 ? least : undefined;
  }

  /** Moves the leading bits out of the limbs, so that a running sum is quick again after a spike. */
  #condense(): Dyadic {
    const { spilled } = this;
    const exact = this.toDyadic();
    const high = spilled ? roundQuotient(exact, 1n) : NaN;
    if (!spilled || !Number.isFinite(high)) return exact;
    const left = minus(exact, fromDouble(high));
    const low = roundQuotient(left, 1n);
    for (const part of [this.high, this.low, -high, -low]) spilled.add(part);
    this.high = high;
    this.low = low;
    spilled.maxSize = Math.abs(roundQuotient(minus(left, fromDouble(low)), 1n));
    if (spilled.maxSize === 0) this.spilled = undefined;
    return exact;
  }
}

/** For a sum that is read before any user's code can run. A new one would cost as much as ten additions. */
export const BRIEF_SUM = /* @__PURE__ */ new ExactSum();
