import { readDigest, type Summary, summarize } from "../algorithms/moments/digest.ts";
import { centerOf, squaresAround } from "../algorithms/moments/only-block.ts";
import { BRIEF_SUM } from "../arithmetic/exact-sum.ts";
import { reduction } from "../declare/families.ts";
import type { Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";
import { Extent, type Workspace } from "../kernels/kernels.ts";
import { extend } from "../kernels/order.ts";

function ofBlock(space: Workspace, block: Float64Array, count: number): Summary | undefined {
  const mean = centerOf(space, block, count);
  const variance = squaresAround(space, block, count, mean) / (count - 1);
  if (Number.isNaN(variance)) return undefined;
  const extent = new Extent();
  extend(space, block, count, extent, "both", false);
  const { min, max } = extent;
  return { count, sum: BRIEF_SUM.over(1), mean, min, max, variance, stddev: Math.sqrt(variance) };
}

function compute(reader: Reader): Summary | undefined {
  const quick = reader.startsWithOnlyBlock() && ofBlock(reader.space, reader.values, reader.length);
  return quick || summarize(readDigest(reader));
}

/**
 * Count, sum, mean, min, max, variance and standard deviation in one pass,
 * each equal to the function of that name.
 *
 * @example
 * summary(2, 4, 6).stddev; // 2
 */
export const summary: Reduction<Summary> = /* @__PURE__ */ reduction("summary", {
  compute,
  ofShort: ofBlock,
});
