import { additionError, productError } from "./bits.ts";
import { type Dyadic, fromDouble, minus, plus, roundQuotient } from "./dyadic.ts";
import { Limbs } from "./limbs.ts";

/**
 * A sum with no rounding error: `high + low + spilled`. Two doubles hold about 106 bits, which is
 * enough for most data. What they cannot hold spills into limbs.
 */
export class ExactSum {
  // -0 is the identity of addition: it survives only if every value is -0.
  high = -0;
  low = 0;
  /** The sum of the infinities and NaNs, or 0 while there are none. */
  nonFinite = 0;
  private spilled: Limbs | undefined = undefined;
  /** At least the size of what is spilled. */
  private slack = 0;

  add(value: number): void {
    const high = this.high + value;
    const error = additionError(this.high, value, high);
    const low = this.low + error;
    const lost = additionError(this.low, error, low);
    if (Number.isNaN(lost)) {
      this.spill(value);
      return;
    }
    if (lost !== 0) this.spill(lost);
    this.high = high;
    this.low = low;
  }

  /** Adds any value, the slow way. */
  spill(value: number): void {
    if (!Number.isFinite(value)) {
      this.nonFinite += value;
      return;
    }
    this.spilled ??= new Limbs();
    this.spilled.add(value);
    this.slack += Math.abs(value);
  }

  addLimbs(limbs: ArrayLike<number>): void {
    this.spilled ??= new Limbs();
    this.spilled.addLimbs(limbs);
    this.slack = Infinity;
  }

  /** The sum of the finite values. */
  toDyadic(): Dyadic {
    const held = plus(fromDouble(this.high), fromDouble(this.low));
    return this.spilled ? plus(held, this.spilled.toDyadic()) : held;
  }

  /** The sum over `count`, rounded once. */
  over(count: number): number {
    if (this.nonFinite !== 0) return this.nonFinite;
    const quick = this.spilled ? this.despiteSlack(count) : pairOver(this.high, this.low, count);
    return quick ?? roundQuotient(this.condense(), BigInt(count));
  }

  /** The result, if all that may be spilled cannot change it. */
  private despiteSlack(count: number): number | undefined {
    const margin = 2 * this.slack + Math.abs(this.low) * Number.EPSILON;
    const least = pairOver(this.high, this.low - margin, count);
    const isSettled =
      Number.isFinite(least) && Object.is(least, pairOver(this.high, this.low + margin, count));
    return isSettled ? least : undefined;
  }

  /** Moves the leading bits out of the limbs, so that a running sum is quick again after a spike. */
  private condense(): Dyadic {
    const exact = this.toDyadic();
    const high = this.spilled ? roundQuotient(exact, 1n) : NaN;
    if (!Number.isFinite(high)) return exact;
    const left = minus(exact, fromDouble(high));
    const low = roundQuotient(left, 1n);
    for (const part of [this.high, this.low, -high, -low]) this.spill(part);
    [this.high, this.low] = [high, low];
    this.slack = Math.abs(roundQuotient(minus(left, fromDouble(low)), 1n));
    if (this.slack === 0) this.spilled = undefined;
    return exact;
  }
}

/** `(high + low) / count` rounded once, or `undefined` where doubles cannot settle it. */
export function pairOver(high: number, low: number, count: number): number | undefined {
  if (low === 0) return high / count;
  return count === 1 ? high + low : quickQuotient(high, low, count);
}

function quickQuotient(a: number, b: number, count: number): number | undefined {
  const high = a + b;
  if (!(Math.abs(high) > 1e-250 && Math.abs(high) < 1e250)) return undefined;
  const quotient = high / count;
  const product = quotient * count;
  // The remainder of a division is exact, so only the last two operations round.
  const remainder = high - product - productError(quotient, count, product);
  const low = additionError(a, b, high);
  const left = remainder + low;
  const correction = left / count;
  const result = quotient + correction * (1 - 1e-9);
  if (result === quotient + correction * (1 + 1e-9)) return result;
  // Close to a tie, which for a few values is mostly a true one.
  const isExact =
    additionError(remainder, low, left) === 0 &&
    correction * count === left &&
    productError(correction, count, left) === 0;
  return isExact ? quotient + correction : undefined;
}
