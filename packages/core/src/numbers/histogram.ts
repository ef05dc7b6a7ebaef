import { t } from "../types/t.ts";
import { isObject } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import { findExtent } from "./extremes.ts";
import type { Input } from "./input/block-reader.ts";
import { forEachPart, gather, inputOf } from "./input/blocks.ts";
import { rangeFault, reduction } from "./input/declare.ts";
import { listOf } from "./input/sources.ts";
import type { OptionOf, Reduction } from "./static.ts";

/** Bin `i` holds the values from `edges[i]` up to `edges[i + 1]`. Only the last includes its end. */
export interface Histogram {
  edges: number[];
  counts: number[];
}

type HistogramOptions = {
  /** How many bins of equal width. The default is 10. */
  readonly bins?: number | undefined;
  /** The first and last edge. Values outside are left out. The default is the values' extent. */
  readonly range?: readonly number[] | undefined;
};

const MAX_BINS = 10_000_000;

/** NumPy's `linspace`, on halves where the width overflows. */
function edgesOf(range: readonly number[], bins: number): Float64Array {
  const padding = range[0] === range[1] ? 0.5 : 0;
  const first = range[0]! - padding;
  const last = padding ? range[1]! + padding : range[1]!;
  const scale = Number.isFinite(last - first) ? 1 : 2;
  const step = (last / scale - first / scale) / bins;
  const edges = new Float64Array(bins + 1);
  for (let index = 0; index <= bins; index++) {
    edges[index] = index < bins ? (index * step + first / scale) * scale : last;
    if (index > 0 && !(edges[index]! > edges[index - 1]!)) {
      throw rangeFault(
        "bins",
        `is too many: there are not ${bins} distinct bins from ${first} to ${last}`,
      );
    }
  }
  return edges;
}

function count(input: Input, range: readonly number[], bins: number): Histogram | undefined {
  const edges = edgesOf(range, bins);
  const counts = new Float64Array(bins);
  const hasValues = forEachPart(input, (values, kernels) => kernels.tally(values, edges, counts));
  return hasValues ? { edges: Array.from(edges), counts: Array.from(counts) } : undefined;
}

function compute(
  input: Input,
  { bins, range }: { bins: number; range?: number[] },
): Histogram | undefined {
  if (bins < 1 || bins > MAX_BINS)
    throw rangeFault("bins", `must be from 1 to ${MAX_BINS}, got ${bins}`);
  if (range) {
    if (range.length === 2 && range.every(Number.isFinite) && range[0]! <= range[1]!)
      return count(input, range, bins);
    throw rangeFault(
      "range",
      `must be two finite numbers in ascending order, got ${preview(range)}`,
    );
  }
  // Finding the range takes a pass of its own, and an iterator can be read only once.
  const isRereadable = input.sources.every((source) => !isObject(source) || listOf(source));
  const values = isRereadable ? input : inputOf(gather(input));
  const found = findExtent(values, "both");
  const extent = found && [found.min, found.max];
  if (!extent || extent.every(Number.isFinite)) return extent && count(values, extent, bins);
  const remedy = extent.includes(NaN) ? "{ skipMissing: true } or a { range }" : "a { range }";
  throw rangeFault(
    "values",
    `has the extent ${preview(extent)}, which is not finite; pass ${remedy}`,
  );
}

/**
 * Counts the values in bins of equal width, as NumPy does.
 *
 * @example
 * histogram([1, 2, 2, 3], { bins: 2 }); // { edges: [1, 2, 3], counts: [1, 3] }
 */
export const histogram: Reduction<
  Histogram,
  HistogramOptions,
  [OptionOf<"bins", number>, OptionOf<"range", readonly number[] | undefined>]
> = /* @__PURE__ */ reduction("histogram", {
  addOptions: (signature) =>
    signature
      .option("bins", t.int, { default: 10 })
      .option("range", t.array(t.number), { optional: true }),
  compute,
});
