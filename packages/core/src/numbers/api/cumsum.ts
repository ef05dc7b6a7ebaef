import { convertToUnits, scaleOf } from "../algorithms/decimals.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { Windows } from "../algorithms/windows/windows.ts";
import { reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { DECIMALS } from "../declare/parameters.ts";
import type { DecimalsOption, DecimalsParameter, Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";

/** A rolling sum whose window has no end. */
function compute(reader: Reader, options: Options): Float64Array | undefined {
  const decimals = options.get(DECIMALS);
  const fewest = reader.skipsMissing ? -Infinity : 0;
  const counting = { count: 0, fewest, most: fewest, divisor: scaleOf(decimals) };
  const windows = new Windows(reader, Infinity, 0, counting);
  const roller = new RollingTotal(windows);
  while (windows.next()) {
    if (decimals !== undefined) convertToUnits(reader, decimals);
    roller.roll();
  }
  return windows.toResult();
}

/**
 * The running sums. Each equals `sum` of the values so far, and a skipped value keeps its place.
 *
 * @example
 * cumsum(0.1, 0.2, { decimals: 1 }); // Float64Array [0.1, 0.3]
 */
export const cumsum: Reduction<Float64Array, DecimalsOption, [DecimalsParameter]> =
  /* @__PURE__ */ reduction("cumsum", {
    ownOptions: [DECIMALS],
    compute,
    identity: () => new Float64Array(0),
  });
