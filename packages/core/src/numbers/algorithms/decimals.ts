import type { Steps } from "../../functions/fn.ts";
import { t } from "../../types/t.ts";
import { roundQuotient } from "../arithmetic/dyadic.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { rangeFault } from "../declare/define.ts";
import { forEachBlock, keepingPlaces } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { toUnits } from "../kernels/js-decimals.ts";
import type { Kernels } from "../kernels/kernels.ts";

/** Reads each value as a decimal with so many places, in units of the last. */
export class Decimals {
  readonly scale: number;
  /** How many values came before the current block. */
  private start = 0;
  private units: Float64Array | undefined;

  constructor(private readonly places: number) {
    if (places < 0 || places > 15)
      throw rangeFault("decimals", `must be from 0 to 15, got ${places}`);
    this.scale = Number(`1e${places}`);
  }

  /** The units of the next block. They last until the next call. */
  convert(block: Float64Array): Float64Array {
    if (this.units?.length !== block.length) this.units = new Float64Array(block.length);
    const index = toUnits(block, this.scale, this.units);
    if (index >= 0) {
      const expected = `a decimal with ${this.places} places and at most 15 digits`;
      throw rangeFault(
        "values",
        `at index ${this.start + index} must be ${expected}, got ${block[index]}`,
      );
    }
    this.start += block.length;
    return this.units;
  }

  /** Adds the units of the next block, and counts those that are not NaN. */
  add(block: Float64Array, kernels: Kernels, total: ExactSum): number {
    const count = kernels.sumDecimals(block, this.scale, total);
    // It finds the value to blame.
    if (count < 0) this.convert(block);
    this.start += block.length;
    return count;
  }
}

export function withDecimals(signature: Steps): Steps {
  const doc = "Each value stands for the decimal with so many places";
  return signature.option("decimals", t.int, { optional: true, doc });
}

export function decimalTotal(
  input: Input,
  decimals: Decimals,
  isMean: boolean,
): number | undefined {
  const total = new ExactSum();
  let count = 0;
  // Skipped values still count in the index of an error.
  const length = forEachBlock(keepingPlaces(input), (block, kernels) => {
    count += decimals.add(block, kernels, total);
  });
  if (count < length && input.missing !== "skip") return NaN;
  if (count === 0) return undefined;
  if (!isMean) return total.over(decimals.scale);
  return roundQuotient(total.toDyadic(), BigInt(decimals.scale) * BigInt(count));
}
