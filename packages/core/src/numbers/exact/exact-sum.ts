import { additionError, productError } from "./bits.ts";
import { type Dyadic, fromDouble, plus, roundQuotient } from "./dyadic.ts";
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
    if (Number.isFinite(value)) this.limbs().add(value);
    else this.nonFinite += value;
  }

  limbs(): Limbs {
    this.spilled ??= new Limbs();
    return this.spilled;
  }

  /** The sum of the finite values. */
  toDyadic(): Dyadic {
    const held = plus(fromDouble(this.high), fromDouble(this.low));
    return this.spilled ? plus(held, this.spilled.toDyadic()) : held;
  }

  /** The sum over `count`, rounded once. */
  over(count: number): number {
    if (this.nonFinite !== 0) return this.nonFinite;
    const quick = this.spilled ? undefined : pairOver(this.high, this.low, count);
    return quick ?? roundQuotient(this.toDyadic(), BigInt(count));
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
