import { amend, ruleFault, says } from "../../faults/fault.ts";
import { INT, NUMBER } from "../../types/primitives.ts";
import { isObject } from "../../values/objects.ts";
import { findExtent } from "../algorithms/extent.ts";
import { evenEdges, givenEdges, MAX_BINS } from "../algorithms/order/edges.ts";
import { reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { DEFAULT, option } from "../declare/parameters.ts";
import type { OptionOf, Reduction } from "../declare/type-level.ts";
import { anyOf, arrayOf, COLLECTION } from "../declare/types.ts";
import { readAll } from "../input/buffer.ts";
import { Column } from "../input/column.ts";
import { rangeFault } from "../input/faults.ts";
import { Reader, readerOf } from "../input/reader.ts";
import { storageOf } from "../input/sources.ts";
import { tally } from "../kernels/order.ts";
import { partOf } from "../kernels/typed.ts";

/** Bin `i` holds the values from `edges[i]` up to `edges[i + 1]`. Only the last includes its end. */
export interface Histogram {
  edges: number[];
  counts: number[];
}

type HistogramOptions = {
  /** How many bins of equal width, or their increasing edges. The default is 10. */
  readonly bins?: number | Iterable<number | bigint> | undefined;
  /** The first and last edge. Values outside are left out. The default is the values' extent. */
  readonly range?: readonly number[] | undefined;
};

function count(reader: Reader, edges: number[]): Histogram {
  const counts = new Array<number>(edges.length - 1).fill(0);
  while (reader.nextPart()) tally(reader.space, reader.values, reader.length, edges, counts);
  return { edges, counts };
}

/** Finding the range takes a pass of its own, and an iterator or `by` may run only once. */
function rereadable(reader: Reader): Reader {
  const { sources, accessor } = reader;
  const canReread = (source: unknown) =>
    !isObject(source) || source instanceof Column || (!accessor && storageOf(source));
  if (sources.every(canReread)) return reader;
  const all = readAll(reader);
  return readerOf(all ? partOf(all.values, 0, all.length) : []);
}

function countOverExtent(given: Reader, bins: number): Histogram | undefined {
  const reader = rereadable(given);
  const found = findExtent(reader, "both");
  if (!found) return undefined;
  const extent = [found.min, found.max];
  if (extent.every(Number.isFinite))
    return count(
      new Reader("values", reader.sources, reader.skipsMissing),
      evenEdges(found.min, found.max, bins, false),
    );
  const remedy = extent.includes(NaN) ? "{ skipMissing: true } or a { range }" : "a { range }";
  const fault = rangeFault("values", says`has the extent ${extent}, which is not finite`);
  throw amend(fault, { hint: `; pass ${remedy}` });
}

const BINS = /* @__PURE__ */ option<number | Iterable<unknown>>(
  "bins",
  /* @__PURE__ */ anyOf([INT, COLLECTION]),
  10,
);
const RANGE = /* @__PURE__ */ option<readonly number[] | undefined>(
  "range",
  /* @__PURE__ */ arrayOf(NUMBER),
);

/** With edges that do not depend on the values, none at all give counts of 0. */
function compute(reader: Reader, options: Options): Histogram | undefined {
  const countIn = (edges: number[]) => {
    const counted = count(reader, edges);
    return reader.start > 0 || options.get(DEFAULT) === undefined ? counted : undefined;
  };
  const bins = options.get(BINS);
  const range = options.get(RANGE);
  if (typeof bins !== "number") {
    if (range) throw ruleFault("conflict", ["range"], 'cannot be given with edges for "bins"');
    return countIn(givenEdges(bins));
  }
  if (bins < 1 || bins > MAX_BINS)
    throw rangeFault("bins", says`must be from 1 to ${MAX_BINS}, got ${bins}`);
  if (!range) return countOverExtent(reader, bins);
  const low = range[0]!;
  const high = range[1]!;
  if (range.length === 2 && Number.isFinite(low) && Number.isFinite(high) && low <= high)
    return countIn(evenEdges(low, high, bins, true));
  throw rangeFault("range", says`must be two finite numbers in ascending order, got ${range}`);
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
> = /* @__PURE__ */ reduction("histogram", { ownOptions: [BINS, RANGE], compute });
