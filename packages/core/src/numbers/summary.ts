import { reduction } from "./input/declare.ts";
import { readTotals, type Summary, summarize } from "./moments/totals.ts";
import type { Reduction } from "./type-level.ts";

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
