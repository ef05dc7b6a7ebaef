import { bits, MIN_EXPONENT } from "./bits.ts";
import type { Dyadic } from "./dyadic.ts";

/** Enough 32-bit limbs for every double. `crate/src/sum/wide.rs` has the same layout. */
export const LIMB_COUNT = 66;

const LIMB_BASE = 0x100000000;
// A limb is a double, so it is exact up to 2^53: it can take 2^21 additions of 32 bits.
const ADDITIONS_BEFORE_CARRY = 0x100000;

/** A fixed-point number as wide as the range of doubles. Limb `i` counts units of `2 ** (32 * i - 1074)`. */
export class Limbs {
  /** The sum of the infinities and NaNs, which the limbs leave out. */
  nonFinite = 0;
  /** At least the size of the number. */
  maxSize = 0;
  readonly #limbs: number[] = new Array(LIMB_COUNT).fill(0);
  #additions = 0;

  add(value: number): void {
    if (!Number.isFinite(value)) {
      this.nonFinite += value;
      return;
    }
    this.maxSize += Math.abs(value);
    bits.setFloat64(0, value);
    const signed = bits.getInt32(0);
    const low = bits.getInt32(4);
    const biased = (signed >>> 20) & 0x7ff;
    const high = (signed & 0xfffff) | (biased && 0x100000);
    const position = (biased || 1) - 1;
    const index = position >> 5;
    const shift = position & 31;
    const sign = (signed >> 31) | 1;
    const limbs = this.#limbs;
    // Two shifts, because one of 32 would shift by nothing.
    limbs[index]! += sign * ((low << shift) >>> 0);
    limbs[index + 1]! += sign * ((((low >>> 1) >>> (31 - shift)) | (high << shift)) >>> 0);
    limbs[index + 2]! += sign * ((high >>> 1) >>> (31 - shift));
    if (++this.#additions >= ADDITIONS_BEFORE_CARRY) this.#carry();
  }

  /** Adds the limbs of up to one block's sum. */
  addLimbs(other: ArrayLike<number>): void {
    for (let index = 0; index < LIMB_COUNT; index++) this.#limbs[index]! += other[index]!;
    this.maxSize = Infinity;
    this.#carry();
  }

  toDyadic(): Dyadic {
    const limbs = this.#limbs;
    const lowest = Math.max(0, limbs.findIndex(Boolean));
    let highest = LIMB_COUNT - 1;
    while (highest > lowest && limbs[highest] === 0) highest--;
    let digits = 0n;
    for (let index = highest; index >= lowest; index--) {
      digits = (digits << 32n) + BigInt(limbs[index]!);
    }
    return { digits, exponent: 32 * lowest + MIN_EXPONENT };
  }

  #carry(): void {
    const limbs = this.#limbs;
    for (let index = 0; index < LIMB_COUNT - 1; index++) {
      const excess = Math.trunc(limbs[index]! / LIMB_BASE);
      limbs[index]! -= excess * LIMB_BASE;
      limbs[index + 1]! += excess;
    }
    this.#additions = 0;
  }
}
