import { scaleOf } from "../algorithms/decimals.ts";
import { rollAll, rollBlock, type Series } from "../algorithms/windows/series.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { Windows } from "../algorithms/windows/windows.ts";
import { reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { DECIMALS, SKIP_MISSING } from "../declare/parameters.ts";
import type { DecimalsOption, DecimalsParameter, Reduction } from "../declare/type-level.ts";
import type { Workspace } from "../kernels/kernels.ts";

/** A rolling sum whose window has no end. */
function seriesOf(space: Workspace, options: Options): Series {
  const decimals = options.get(DECIMALS);
  const fewest = options.get(SKIP_MISSING) ? -Infinity : 0;
  const windowing = { window: Infinity, unfilled: 0, fewest, most: fewest, decimals };
  return new Windows(
    space,
    windowing,
    scaleOf(decimals),
    (windows) => new RollingTotal(windows, 1),
  );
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
    compute: (reader, options) => rollAll(seriesOf(reader.space, options), reader),
    ofShort: (_, block, length, options) =>
      rollBlock((space) => seriesOf(space, options), block, length),
    keepsPlaces: true,
    identity: () => new Float64Array(0),
  });
