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
    if (!this.spilled) {
      if (this.low === 0) return this.high / count;
      if (count === 1) return this.high + this.low;
      const quotient = quickQuotient(this.high, this.low, count);
      if (!Number.isNaN(quotient)) return quotient;
    }
    return roundQuotient(this.toDyadic(), BigInt(count));
  }
}

/** `(a + b) / count` rounded once, or NaN where doubles cannot settle it. */
function quickQuotient(a: number, b: number, count: number): number {
  const high = a + b;
  if (!(Math.abs(high) > 1e-250 && Math.abs(high) < 1e250)) return NaN;
  const quotient = high / count;
  const product = quotient * count;
  // The remainder of a division is exact, so only the last two operations round.
  const remainder = high - product - productError(quotient, count, product);
  const correction = (remainder + additionError(a, b, high)) / count;
  const result = quotient + correction * (1 - 1e-9);
  return result === quotient + correction * (1 + 1e-9) ? result : NaN;
}
