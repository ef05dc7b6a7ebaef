import { quickselect } from "../algorithms/order/quickselect.ts";
import { hasNaN } from "../algorithms/order/select.ts";
import { reduction } from "../declare/families.ts";
import type { Reduction } from "../declare/type-level.ts";
import { readAll } from "../input/buffer.ts";

/** It sorts, as a Map is slower and holds only 2^24 keys. */
function modeOf(values: Float64Array, length: number): number {
  if (hasNaN(values, length)) return NaN;
  quickselect(values, length);
  let best = values[0]!;
  // A run beats the longest so far once it reaches that far back.
  for (let index = 1, longest = 1; index < length; index++) {
    if (values[index] !== values[index - longest]) continue;
    best = values[index]!;
    longest++;
  }
  // Either zero counts as 0.
  return best + 0;
}

/**
 * The most frequent value, and the least of those that tie.
 *
 * @example
 * mode(3, 1, 3, 1, 2); // 1
 */
export const mode: Reduction<number> = /* @__PURE__ */ reduction("mode", {
  compute(reader) {
    const all = readAll(reader);
    return all && modeOf(all.values, all.length);
  },
  ofShort: (_, block, length) => modeOf(block, length),
});
