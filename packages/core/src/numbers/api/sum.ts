import { FUNCTION, INT, STRING } from "../../types/primitives.ts";
import { decimalTotal, fromUnits, scaleOf } from "../algorithms/decimals.ts";
import { quickTotal } from "../algorithms/shortcuts.ts";
import { estimateWeighted, weightedTotal } from "../algorithms/weighted.ts";
import { BRIEF_SUM, ExactSum } from "../arithmetic/exact-sum.ts";
import { accessorFor, reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { BY, DECIMALS, option, SKIP_MISSING } from "../declare/parameters.ts";
import type {
  Collection,
  DecimalsOption,
  DecimalsParameter,
  MaybeMissing,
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
  /** One for each value, or a field or function as for `by`. They are finite, and for a mean not negative and not all 0. */
  readonly weights?: Collection<MaybeMissing> | undefined;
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

function ofShort(
  space: Workspace,
  block: Float64Array,
  length: number,
  options: Options,
  accessor: Accessor | undefined,
  isMean: boolean,
): number | undefined {
  const weights = options.get(WEIGHTS);
  if (weights === undefined) return shortTotal(space, block, length, options, isMean);
  if (options.get(DECIMALS) !== undefined) return undefined;
  const skipsNaN = options.get(SKIP_MISSING);
  if (accessor instanceof WeighingAccessor)
    return estimateWeighted(block, accessor.block, length, 1, skipsNaN, isMean);
  const other = space.staging[1];
  const isRead = readShortSource(weights, other, 0, skipsNaN) === length;
  return isRead ? estimateWeighted(block, other, length, 1, skipsNaN, isMean) : undefined;
}

function compute(
  reader: Reader,
  options: Options,
  accessor: Accessor | undefined,
  isMean: boolean,
): number | undefined {
  const weights = accessor instanceof WeighingAccessor ? accessor : options.get(WEIGHTS);
  if (weights === undefined) return total(reader, options, isMean);
  return weightedTotal(reader, weights, options.get(DECIMALS), isMean);
}

/** Weights that are picked from the items are read along with the values. */
function weighingAccessor(options: Options): Accessor | undefined {
  const weights = options.get(WEIGHTS);
  if (weights === undefined || COLLECTION.test(weights)) return accessorFor(options);
  return new WeighingAccessor(options.get(BY), weights as By, options.get(SKIP_MISSING));
}

type Total = Reduction<
  number,
  DecimalsOption & WeightsOption,
  [
    DecimalsParameter,
    OptionOf<
      "weights",
      Iterable<number | null | undefined> | undefined,
      false,
      Collection<MaybeMissing> | undefined
    >,
  ]
>;

function declareTotal(name: string, isMean: boolean): Total {
  return reduction(name, {
    ownOptions: [DECIMALS, WEIGHTS],
    compute: (reader, options, accessor) => compute(reader, options, accessor, isMean),
    ofShort: (space, block, length, options, accessor) =>
      ofShort(space, block, length, options, accessor, isMean),
    accessorFor: weighingAccessor,
    keepsPlaces: true,
    shortcut: (args) => quickTotal(args, isMean),
    identity: isMean ? undefined : () => 0,
  });
}

/**
 * The exact sum, rounded once. It does not overflow on the way, and no values give 0.
 *
 * @example
 * sum(0.1, 0.2, 0.3); // 0.6, where a plain loop gives 0.6000000000000001
 * sum(0.1, 0.2, { decimals: 2 }); // 0.3
 * sum(rows, { by: "price", weights: "quantity", decimals: 2 });
 */
export const sum: Total = /* @__PURE__ */ declareTotal("sum", false);

/**
 * The exact mean, rounded once.
 *
 * @example
 * mean(0.1, 0.1, 0.1); // 0.1
 * mean(rows, { by: "price", weights: "units" });
 */
export const mean: Total = /* @__PURE__ */ declareTotal("mean", true);
