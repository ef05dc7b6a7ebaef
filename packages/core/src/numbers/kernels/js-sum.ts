import { additionError } from "../exact/bits.ts";
import type { ExactSum } from "../exact/exact-sum.ts";

/** `ExactSum.add` for a block, with the two doubles in registers until something has to spill. */
export function sum(block: Float64Array, total: ExactSum): void {
  let index = 0;
  let { high, low } = total;
  for (; index < block.length; index++) {
    const value = block[index]!;
    const nextHigh = high + value;
    const error = additionError(high, value, nextHigh);
    const nextLow = low + error;
    if (additionError(low, error, nextLow) !== 0) break;
    high = nextHigh;
    low = nextLow;
  }
  total.high = high;
  total.low = low;
  for (; index < block.length; index++) total.add(block[index]!);
}
