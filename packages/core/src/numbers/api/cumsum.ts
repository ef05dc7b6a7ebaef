import { Decimals, withDecimals } from "../algorithms/decimals.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { reduction } from "../declare/define.ts";
import type { DecimalsOption, OptionOf, Reduction } from "../declare/type-level.ts";
import { gather, keepingPlaces } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";

function compute(
  input: Input,
  options: { decimals: number | undefined },
): Float64Array | undefined {
  const decimals = options.decimals === undefined ? undefined : new Decimals(options.decimals);
  const scale = decimals?.scale ?? 1;
  const skipNaN = input.missing === "skip";
  const total = new ExactSum();
  let latest = 0;
  let sums = new Float64Array(0);
  const result = gather(keepingPlaces(input), (block) => {
    const values = decimals ? decimals.convert(block) : block;
    if (sums.length !== values.length) sums = new Float64Array(values.length);
    latest = accumulate(values, total, scale, skipNaN, latest, sums);
    return sums;
  });
  return result.length > 0 ? result : undefined;
}

/** `before` is the entry before the first. It gives the last. */
function accumulate(
  values: Float64Array,
  total: ExactSum,
  scale: number,
  skipNaN: boolean,
  before: number,
  sums: Float64Array,
): number {
  let latest = +before;
  for (let index = 0; index < values.length; index++) {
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
  addOptions: withDecimals,
  compute,
  identity: () => new Float64Array(0),
});
