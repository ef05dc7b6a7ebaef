import type { Input } from "./input/block-reader.ts";
import { forEachBlock } from "./input/blocks.ts";
import { reduction } from "./input/declare.ts";
import type { Reduction } from "./static.ts";

type Side = "min" | "max";

function extreme(input: Input, side: Side): number | undefined {
  let best = side === "min" ? Infinity : -Infinity;
  const count = forEachBlock(input, (block, kernels) => {
    best =
      side === "min"
        ? Math.min(best, kernels.min(block, false))
        : Math.max(best, kernels.max(block, false));
  });
  return count > 0 ? best : undefined;
}

function extremeOfNumbers(args: ArrayLike<unknown>, isMin: boolean): number | undefined {
  let best = isMin ? Infinity : -Infinity;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "number") return undefined;
    best = isMin ? Math.min(best, value) : Math.max(best, value);
  }
  return args.length > 0 ? best : undefined;
}

export function findExtent(input: Input): [min: number, max: number] | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  const count = forEachBlock(input, (block, kernels) => {
    least = Math.min(least, kernels.min(block, false));
    greatest = Math.max(greatest, kernels.max(block, false));
  });
  return count > 0 ? [least, greatest] : undefined;
}

function indexOfExtreme(input: Input, side: Side): number | undefined {
  const skipNaN = input.missing === "skip";
  let best: number | undefined;
  let bestIndex: number | undefined;
  let start = 0;
  // Skipped values still count in the index, so they stay in the blocks as NaN.
  forEachBlock({ ...input, missing: skipNaN ? "keep" : "reject" }, (block, kernels) => {
    const found = kernels[side](block, skipNaN);
    const isBetter = best === undefined || !Object.is(Math[side](best, found), best);
    const index = isBetter ? kernels.indexOf(block, found) : -1;
    if (index >= 0) [best, bestIndex] = [found, start + index];
    start += block.length;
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
  compute: (input) => extreme(input, "min"),
  shortcut: (args) => extremeOfNumbers(args, true),
});

/**
 * The greatest value, as `Math.max` gives it, of any number of values.
 *
 * @example
 * max(tenMillionValues, 0);
 */
export const max: Reduction<number> = /* @__PURE__ */ reduction("max", {
  compute: (input) => extreme(input, "max"),
  shortcut: (args) => extremeOfNumbers(args, false),
});

/**
 * The least and the greatest value, in one pass.
 *
 * @example
 * extent(3, [1, 2]); // [1, 3]
 */
export const extent: Reduction<[min: number, max: number]> = /* @__PURE__ */ reduction("extent", {
  compute: findExtent,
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
