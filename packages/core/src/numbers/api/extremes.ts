import { findExtent } from "../algorithms/extent.ts";
import { quickExtreme } from "../algorithms/shortcuts.ts";
import { reduction } from "../declare/families.ts";
import { SKIP_MISSING } from "../declare/parameters.ts";
import type { Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";
import { Extent } from "../kernels/kernels.ts";
import { extend, findValue, greatestOf, indexOf, leastOf } from "../kernels/order.ts";

/** A stretch is read again only if it holds a new best. */
const STRETCH_LENGTH = 32768;

function indexOfExtreme(reader: Reader, side: "min" | "max"): number | undefined {
  const extent = new Extent();
  let best: number | undefined;
  let bestIndex: number | undefined;
  // Skipped values still count in the index.
  reader.keepsPlaces = true;
  while (reader.nextPart(STRETCH_LENGTH)) {
    const { space, values, length } = reader;
    extend(space, values, length, extent, side, reader.skipsMissing);
    const found = side === "min" ? extent.min : extent.max;
    const index = Object.is(found, best) ? -1 : indexOf(space, values, length, found);
    if (index < 0) continue;
    best = found;
    bestIndex = reader.start + index;
  }
  return bestIndex;
}

/** With nothing but values to skip, it finds none. */
function placeOf(block: Float64Array, length: number, value: number): number | undefined {
  const index = findValue(block, length, value);
  return index < 0 ? undefined : index;
}

/**
 * The least value, as `Math.min` gives it, of any number of values.
 *
 * @example
 * min([], { default: 0 }); // 0
 */
export const min: Reduction<number> = /* @__PURE__ */ reduction("min", {
  compute: (reader) => findExtent(reader, "min")?.min,
  ofShort: (_, block, length) => leastOf(block, length, false),
  shortcut: (args) => quickExtreme(args, -1),
});

/**
 * The greatest value, as `Math.max` gives it, of any number of values.
 *
 * @example
 * max(tenMillionValues, 0);
 */
export const max: Reduction<number> = /* @__PURE__ */ reduction("max", {
  compute: (reader) => findExtent(reader, "max")?.max,
  ofShort: (_, block, length) => greatestOf(block, length, false),
  shortcut: (args) => quickExtreme(args, 1),
});

/**
 * The least and the greatest value, in one pass.
 *
 * @example
 * extent(3, [1, 2]); // [1, 3]
 */
export const extent: Reduction<[min: number, max: number]> = /* @__PURE__ */ reduction("extent", {
  compute(reader) {
    const found = findExtent(reader, "both");
    return found && [found.min, found.max];
  },
  ofShort: (_, block, length) => [leastOf(block, length, false), greatestOf(block, length, false)],
});

/**
 * The index of the first least value, or of the first NaN. Skipped values count in it.
 *
 * @example
 * argmin([null, 5, 2], { skipMissing: true }); // 2
 */
export const argmin: Reduction<number> = /* @__PURE__ */ reduction("argmin", {
  compute: (reader) => indexOfExtreme(reader, "min"),
  ofShort: (_, block, length, options) =>
    placeOf(block, length, leastOf(block, length, options.get(SKIP_MISSING))),
  keepsPlaces: true,
});

/**
 * The index of the first greatest value, or of the first NaN. Skipped values count in it.
 *
 * @example
 * argmax(1, 7, 7); // 1
 */
export const argmax: Reduction<number> = /* @__PURE__ */ reduction("argmax", {
  compute: (reader) => indexOfExtreme(reader, "max"),
  ofShort: (_, block, length, options) =>
    placeOf(block, length, greatestOf(block, length, options.get(SKIP_MISSING))),
  keepsPlaces: true,
});
