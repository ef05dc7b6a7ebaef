import { convertToUnits, scaleOf } from "../algorithms/decimals.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { reduction } from "../declare/families.ts";
import { DECIMALS } from "../declare/parameters.ts";
import type { DecimalsOption, OptionOf, Reduction } from "../declare/type-level.ts";
import { GrowableBuffer } from "../input/buffer.ts";
import type { Reader } from "../input/reader.ts";
import { estimateLength } from "../input/sources.ts";

function compute(reader: Reader, decimals: number | undefined): Float64Array | undefined {
  const scale = scaleOf(decimals);
  const sums = new GrowableBuffer(estimateLength(reader.sources));
  const total = new ExactSum();
  let latest = 0;
  reader.keepsPlaces = true;
  while (reader.next()) {
    if (decimals !== undefined) convertToUnits(reader, decimals);
    const { output } = reader.space;
    latest = accumulate(
      reader.values,
      reader.length,
      total,
      scale,
      reader.skipsMissing,
      latest,
      output,
    );
    sums.append(output, reader.length);
  }
  return reader.start > 0 ? sums.toResult() : undefined;
}

/** `before` is the entry before the first. It gives the last. */
function accumulate(
  values: Float64Array,
  length: number,
  total: ExactSum,
  scale: number,
  skipNaN: boolean,
  before: number,
  sums: Float64Array,
): number {
  let latest = +before;
  for (let index = 0; index < length; index++) {
    const value = values[index]!;
    if (!skipNaN || !Number.isNaN(value)) {
      total.add(value);
      latest = total.over(scale);
    }
    sums[index] = latest;
  }
  return latest;
}

/**
 * The running sums. Each equals `sum` of the values so far, and a skipped value keeps its place.
 *
 * @example
 * cumsum(0.1, 0.2, { decimals: 1 }); // Float64Array [0.1, 0.3]
 */
export const cumsum: Reduction<
  Float64Array,
  DecimalsOption,
  [OptionOf<"decimals", number | undefined>]
> = /* @__PURE__ */ reduction("cumsum", {
  ownOptions: [DECIMALS],
  compute,
  identity: () => new Float64Array(0),
});
