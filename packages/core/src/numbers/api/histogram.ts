import { Fault } from "../../binding/fault.ts";
import { t } from "../../types/t.ts";
import { isObject } from "../../values/objects.ts";
import { preview } from "../../values/preview.ts";
import { evenEdges, givenEdges, MAX_BINS } from "../algorithms/order/edges.ts";
import { collectionType, rangeFault, reduction } from "../declare/define.ts";
import type { OptionOf, Reduction } from "../declare/type-level.ts";
import { forEachPart, gather, inputOf } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { listOf } from "../input/sources.ts";
import { findExtent } from "./extremes.ts";

/** Bin `i` holds the values from `edges[i]` up to `edges[i + 1]`. Only the last includes its end. */
export interface Histogram {
  edges: number[];
  counts: number[];
}

type HistogramOptions = {
  /** How many bins of equal width, or their increasing edges. The default is 10. */
  readonly bins?: number | Iterable<number> | undefined;
  /** The first and last edge. Values outside are left out. The default is the values' extent. */
  readonly range?: readonly number[] | undefined;
};

function count(input: Input, edges: Float64Array): Histogram | undefined {
  const counts = new Float64Array(edges.length - 1);
  const hasValues = forEachPart(input, (values, kernels) => kernels.tally(values, edges, counts));
  return hasValues ? { edges: Array.from(edges), counts: Array.from(counts) } : undefined;
}

function compute(
  input: Input,
  { bins, range }: { bins: number | Iterable<unknown>; range?: number[] },
): Histogram | undefined {
  if (typeof bins !== "number") {
    if (range)
      throw new Fault("conflict", "range", () => '"range" cannot be given with edges for "bins"');
    return count(input, givenEdges(bins));
  }
  if (bins < 1 || bins > MAX_BINS)
    throw rangeFault("bins", `must be from 1 to ${MAX_BINS}, got ${bins}`);
  if (range) {
    if (range.length === 2 && range.every(Number.isFinite) && range[0]! <= range[1]!)
      return count(input, evenEdges(range[0]!, range[1]!, bins, true));
    throw rangeFault(
      "range",
      `must be two finite numbers in ascending order, got ${preview(range)}`,
    );
  }
  // Finding the range takes a pass of its own, and an iterator or `by` may run only once.
  const isRereadable =
    !input.by && input.sources.every((source) => !isObject(source) || listOf(source));
  const values = isRereadable ? input : inputOf(gather(input));
  const found = findExtent(values, "both");
  const extent = found && [found.min, found.max];
  if (!extent || extent.every(Number.isFinite))
    return found && count(values, evenEdges(found.min, found.max, bins, false));
  const remedy = extent.includes(NaN) ? "{ skipMissing: true } or a { range }" : "a { range }";
  throw rangeFault(
    "values",
    `has the extent ${preview(extent)}, which is not finite; pass ${remedy}`,
  );
}

/**
 * Counts the values in bins of equal width or between given edges, as NumPy does on doubles.
 *
 * @example
 * histogram([1, 2, 2, 3], { bins: 2 }); // { edges: [1, 2, 3], counts: [1, 3] }
 */
export const histogram: Reduction<
  Histogram,
  HistogramOptions,
  [OptionOf<"bins", number | Iterable<number>>, OptionOf<"range", readonly number[] | undefined>]
> = /* @__PURE__ */ reduction("histogram", {
  addOptions: (signature) =>
    signature
      .option("bins", t.union(t.int, collectionType()), { default: 10 })
      .option("range", t.array(t.number), { optional: true }),
  compute,
});
