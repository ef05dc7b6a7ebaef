import { FUNCTION, INT, STRING } from "../../types/primitives.ts";
import { decimalTotal, fromUnits, scaleOf } from "../algorithms/decimals.ts";
import { quickTotal } from "../algorithms/shortcuts.ts";
import { estimateMean, weightedMean } from "../algorithms/weighted.ts";
import { BRIEF_SUM, ExactSum } from "../arithmetic/exact-sum.ts";
import { accessorFor, reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { BY, DECIMALS, option, SKIP_MISSING } from "../declare/parameters.ts";
import type {
  DecimalsOption,
  DecimalsParameter,
  MaybeMissing,
  NoOption,
  OptionOf,
  Reduction,
} from "../declare/type-level.ts";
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

const WEIGHTS = /* @__PURE__ */ option<Iterable<unknown> | By | undefined>(
  "weights",
  /* @__PURE__ */ anyOf([COLLECTION, STRING, INT, FUNCTION]),
);

function total(reader: Reader, options: Options, isMean: boolean): number | undefined {
  const decimals = options.get(DECIMALS);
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
  options: Options,
  isMean: boolean,
): number | undefined {
  const decimals = options.get(DECIMALS);
  const scale = scaleOf(decimals);
  if (decimals !== undefined && toUnits(block, length, scale, output) >= 0) return undefined;
  const count = addDoubles(
    decimals === undefined ? block : output,
    length,
    BRIEF_SUM.clear(),
    options.get(SKIP_MISSING),
  );
  return count > 0 ? fromUnits(BRIEF_SUM, scale, isMean ? count : 1) : undefined;
}

function shortMean(
  space: Workspace,
  block: Float64Array,
  length: number,
  options: Options,
  accessor: Accessor | undefined,
): number | undefined {
  const weights = options.get(WEIGHTS);
  if (weights === undefined) return shortTotal(space, block, length, options, true);
  if (options.get(DECIMALS) !== undefined) return undefined;
  const skipsNaN = options.get(SKIP_MISSING);
  if (accessor instanceof WeighingAccessor)
    return estimateMean(block, accessor.block, length, 1, skipsNaN);
  const other = space.staging[1];
  const isRead = readShortSource(weights, other, 0, skipsNaN) === length;
  return isRead ? estimateMean(block, other, length, 1, skipsNaN) : undefined;
}

function anyMean(
  reader: Reader,
  options: Options,
  accessor: Accessor | undefined,
): number | undefined {
  const weights = accessor instanceof WeighingAccessor ? accessor : options.get(WEIGHTS);
  if (weights === undefined) return total(reader, options, true);
  return weightedMean(reader, weights, options.get(DECIMALS));
}

/** Weights that are picked from the items are read along with the values. */
function weighingAccessor(options: Options): Accessor | undefined {
  const weights = options.get(WEIGHTS);
  if (weights === undefined || COLLECTION.test(weights)) return accessorFor(options);
  return new WeighingAccessor(options.get(BY), weights as By, options.get(SKIP_MISSING));
}

/**
 * The exact sum, rounded once. It does not overflow on the way, and no values give 0.
 *
 * @example
 * sum(0.1, 0.2, 0.3); // 0.6, where a plain loop gives 0.6000000000000001
 * sum(0.1, 0.2, { decimals: 2 }); // 0.3
 */
export const sum: Reduction<number, DecimalsOption, [DecimalsParameter, NoOption]> =
  /* @__PURE__ */ reduction("sum", {
    ownOptions: [DECIMALS],
    compute: (reader, options) => total(reader, options, false),
    ofShort: (space, block, length, options) => shortTotal(space, block, length, options, false),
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
export const mean: Reduction<
  number,
  DecimalsOption & WeightsOption,
  [DecimalsParameter, OptionOf<"weights", Iterable<MaybeMissing> | undefined>]
> = /* @__PURE__ */ reduction("mean", {
  ownOptions: [DECIMALS, WEIGHTS],
  compute: anyMean,
  ofShort: shortMean,
  accessorFor: weighingAccessor,
  shortcut: (args) => quickTotal(args, true),
  keepsPlaces: true,
});
