import { readTotals, type Summary, summarize } from "../algorithms/moments/digest.ts";
import { reduction } from "../declare/define.ts";
import type { Reduction } from "../declare/type-level.ts";

/**
 * Count, sum, mean, min, max, variance and standard deviation in one pass,
 * each equal to the function of that name.
 *
 * @example
 * summary(2, 4, 6).stddev; // 2
 */
export const summary: Reduction<Summary> = /* @__PURE__ */ reduction("summary", {
  compute: (input) => summarize(readTotals(input)),
});
