import { reduction } from "../declare/define.ts";
import type { Reduction } from "../declare/type-level.ts";
import { forEachPart, keepingPlaces } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { Extent, type Sides } from "../kernels/kernels.ts";
import { partOf } from "../kernels/typed.ts";

type Side = "min" | "max";

/** `argmin` and `argmax` read a stretch again only if it holds a new best. */
const STRETCH_LENGTH = 32768;

export function findExtent(input: Input, sides: Sides): Extent | undefined {
  const extent = new Extent();
  const skipNaN = input.missing === "skip";
  const hasValues = forEachPart(input, (values, kernels) =>
    kernels.extend(values, extent, sides, skipNaN),
  );
  return hasValues ? extent : undefined;
}

/** `sign` is 1 for the greatest value and -1 for the least. */
function extremeOfShort(array: readonly unknown[], sign: number): number | undefined {
  let best = -Infinity;
  for (let index = 0; index < array.length; index++) {
    const value = array[index];
    if (typeof value !== "number") return undefined;
    if (sign * value <= best) continue;
    if (Number.isNaN(value)) return undefined;
    best = sign * value;
  }
  // Comparisons cannot tell the zeros apart.
  return best === 0 ? extremeOfNumbers(array, sign < 0) : sign * best;
}

function extremeOfNumbers(args: ArrayLike<unknown>, isMin: boolean): number | undefined {
  let best = isMin ? Infinity : -Infinity;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "number") return undefined;
    best = isMin ? Math.min(best, value) : Math.max(best, value);
  }
  return best;
}

function indexOfExtreme(input: Input, side: Side): number | undefined {
  const skipNaN = input.missing === "skip";
  const extent = new Extent();
  let bestIndex: number | undefined;
  let start = 0;
  // Skipped values still count in the index.
  forEachPart(keepingPlaces(input), (values, kernels) => {
    for (let offset = 0; offset < values.length; offset += STRETCH_LENGTH) {
      const stretch = partOf(values, offset, STRETCH_LENGTH);
      const before = extent[side];
      kernels.extend(stretch, extent, side, skipNaN);
      const isBetter = bestIndex === undefined || !Object.is(extent[side], before);
      const index = isBetter ? kernels.indexOf(stretch, extent[side]) : -1;
      if (index >= 0) bestIndex = start + offset + index;
    }
    start += values.length;
  });
  return bestIndex;
}

/**
 * The least value, as `Math.min` gives it, of any number of values.
 *
 * @example
 * min([], { default: 0 }); // 0
 */
export const min: Reduction<number> = /* @__PURE__ */ reduction("min", {
  compute: (input) => findExtent(input, "min")?.min,
  ofShortArray: (array) => extremeOfShort(array, -1),
  ofArguments: (args) => extremeOfNumbers(args, true),
});

/**
 * The greatest value, as `Math.max` gives it, of any number of values.
 *
 * @example
 * max(tenMillionValues, 0);
 */
export const max: Reduction<number> = /* @__PURE__ */ reduction("max", {
  compute: (input) => findExtent(input, "max")?.max,
  ofShortArray: (array) => extremeOfShort(array, 1),
  ofArguments: (args) => extremeOfNumbers(args, false),
});

/**
 * The least and the greatest value, in one pass.
 *
 * @example
 * extent(3, [1, 2]); // [1, 3]
 */
export const extent: Reduction<[min: number, max: number]> = /* @__PURE__ */ reduction("extent", {
  compute(input) {
    const found = findExtent(input, "both");
    return found && [found.min, found.max];
  },
});

/**
 * The index of the first least value, or of the first NaN. Skipped values count in it.
 *
 * @example
 * argmin([null, 5, 2], { skipMissing: true }); // 2
 */
export const argmin: Reduction<number> = /* @__PURE__ */ reduction("argmin", {
  compute: (input) => indexOfExtreme(input, "min"),
});

/**
 * The index of the first greatest value, or of the first NaN. Skipped values count in it.
 *
 * @example
 * argmax(1, 7, 7); // 1
 */
export const argmax: Reduction<number> = /* @__PURE__ */ reduction("argmax", {
  compute: (input) => indexOfExtreme(input, "max"),
});
