import { FUNCTION, INT, STRING } from "../../types/t.ts";
import { decimalTotal, fromUnits, scaleOf } from "../algorithms/decimals.ts";
import { quickTotal } from "../algorithms/shortcuts.ts";
import { estimateMean, weightedMean } from "../algorithms/weighted.ts";
import { BRIEF_SUM, ExactSum } from "../arithmetic/exact-sum.ts";
import { accessorFor, reduction } from "../declare/families.ts";
import { DECIMALS, option } from "../declare/parameters.ts";
import type { DecimalsOption, MaybeMissing, Reduction } from "../declare/type-level.ts";
import { anyOf, COLLECTION } from "../declare/types.ts";
import type { Accessor, By } from "../input/accessor.ts";
import type { Reader } from "../input/reader.ts";
import { readShortSource } from "../input/short.ts";
import { WeighingAccessor } from "../input/weights.ts";
import { toUnits } from "../kernels/decimals.ts";
import type { Workspace } from "../kernels/kernels.ts";
import { addDoubles, addValues } from "../kernels/sum.ts";

type WeightsOption = {
  /** One for each value, or a field or function as for `by`. They are finite, not negative, and not all 0. */
  readonly weights?: Iterable<MaybeMissing> | undefined;
};

function total(reader: Reader, decimals: number | undefined, isMean: boolean): number | undefined {
  if (decimals !== undefined) return decimalTotal(reader, decimals, isMean);
  const exact = new ExactSum();
  let count = 0;
  while (reader.nextPart())
    count += addValues(reader.space, reader.values, reader.length, exact, reader.hasGaps());
  return count > 0 ? exact.over(isMean ? count : 1) : undefined;
}

function shortTotal(
  { output }: Workspace,
  block: Float64Array,
  length: number,
  skipsNaN: boolean,
  decimals: number | undefined,
  isMean: boolean,
): number | undefined {
  const scale = scaleOf(decimals);
  if (decimals !== undefined && toUnits(block, length, scale, output) >= 0) return undefined;
  const count = addDoubles(
    decimals === undefined ? block : output,
    length,
    BRIEF_SUM.clear(),
    skipsNaN,
  );
  return count > 0 ? fromUnits(BRIEF_SUM, scale, isMean ? count : 1) : undefined;
}

function shortMean(
  space: Workspace,
  block: Float64Array,
  length: number,
  skipsNaN: boolean,
  decimals: number | undefined,
  weights: unknown,
): number | undefined {
  if (weights === undefined) return shortTotal(space, block, length, skipsNaN, decimals, true);
  const other = space.staging[1];
  if (decimals !== undefined) return undefined;
  if (weights instanceof WeighingAccessor)
    return estimateMean(block, weights.block, length, 1, skipsNaN);
  const isRead = readShortSource(weights, other, 0, skipsNaN) === length;
  return isRead ? estimateMean(block, other, length, 1, skipsNaN) : undefined;
}

/** Weights that are picked from the items give way to the accessor that holds them. */
function weighingAccessor(
  by: unknown,
  skipsMissing: boolean,
  options: unknown[],
): Accessor | undefined {
  const weights = options[2];
  if (weights === undefined || COLLECTION.test(weights)) return accessorFor(by, skipsMissing);
  const accessor = new WeighingAccessor(by as By | undefined, weights as By, skipsMissing);
  options[2] = accessor;
  return accessor;
}

const WEIGHTS = /* @__PURE__ */ option(
  "weights",
  /* @__PURE__ */ anyOf([COLLECTION, STRING, INT, FUNCTION]),
);

/**
 * The exact sum, rounded once. It does not overflow on the way, and no values give 0.
 *
 * @example
 * sum(0.1, 0.2, 0.3); // 0.6, where a plain loop gives 0.6000000000000001
 * sum(0.1, 0.2, { decimals: 2 }); // 0.3
 */
export const sum: Reduction<number, DecimalsOption> = /* @__PURE__ */ reduction("sum", {
  ownOptions: [DECIMALS],
  compute: (reader, decimals?: number) => total(reader, decimals, false),
  ofShort: (space, block, length, skipsNaN, decimals?: number) =>
    shortTotal(space, block, length, skipsNaN, decimals, false),
  keepsPlaces: true,
  shortcut: (args) => quickTotal(args, false),
  identity: () => 0,
});

/**
 * The exact mean, rounded once.
 *
 * @example
 * mean(0.1, 0.1, 0.1); // 0.1
 * mean(rows, { by: "price", weights: "units" });
 */
export const mean: Reduction<number, DecimalsOption & WeightsOption> = /* @__PURE__ */ reduction(
  "mean",
  {
    ownOptions: [DECIMALS, WEIGHTS],
    compute: (reader, decimals?: number, weights?: unknown) =>
      weights === undefined
        ? total(reader, decimals, true)
        : weightedMean(reader, weights, decimals),
    ofShort: shortMean,
    accessorFor: weighingAccessor,
    shortcut: (args) => quickTotal(args, true),
    keepsPlaces: true,
  },
);
