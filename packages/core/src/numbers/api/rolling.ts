import { ruleFault, says } from "../../faults/fault.ts";
import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { INT, NUMBER } from "../../types/primitives.ts";
import { quote } from "../../values/preview.ts";
import { scaleOf } from "../algorithms/decimals.ts";
import { checkDdof } from "../algorithms/moments/ddof.ts";
import { checkShare, type QuantileMethod } from "../algorithms/order/places.ts";
import { RollingDispersion } from "../algorithms/windows/dispersion.ts";
import { RollingExtreme } from "../algorithms/windows/extremes.ts";
import { RollingQuantile } from "../algorithms/windows/quantiles.ts";
import { rollAll, rollBlock, type Series, type Windowing } from "../algorithms/windows/series.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { Windows } from "../algorithms/windows/windows.ts";
import { reduction } from "../declare/families.ts";
import type { Option, Options } from "../declare/options.ts";
import { DDOF, DECIMALS, option, REQUIRED, SKIP_MISSING } from "../declare/parameters.ts";
import type {
  ArgsBy,
  ArgsByKey,
  CommonOptions,
  CommonParameters,
  DdofOption,
  DecimalsOption,
  DecimalsParameter,
  Defaulted,
  FieldName,
  NumericArgs,
  NumericInput,
  Offer,
  OptionOf,
  Reading,
  Refusal,
  ValuesParameter,
} from "../declare/type-level.ts";
import { oneOf, QUANTILE_METHOD } from "../declare/types.ts";
import { rangeFault } from "../input/faults.ts";
import type { Workspace } from "../kernels/kernels.ts";

const STATISTICS = [
  "sum",
  "mean",
  "min",
  "max",
  "variance",
  "stddev",
  "median",
  "quantile",
] as const;

type Statistic = (typeof STATISTICS)[number];

type RollingOptions<Default> = DdofOption &
  DecimalsOption &
  CommonOptions<Default> & {
    /** How many values each entry covers. */
    readonly window: number;
    /** The default is "mean". */
    readonly of?: Statistic | undefined;
    /** From 1 to `window`. Each value then gets an entry, which is NaN while its window holds fewer values. */
    readonly minCount?: number | undefined;
    /** From 0 to 1. A quantile needs it. */
    readonly p?: number | undefined;
    /** For a median or a quantile. The default is "linear". */
    readonly method?: QuantileMethod | undefined;
  };

type RollingParameters = [
  ValuesParameter,
  OptionOf<"window", number, true>,
  OptionOf<"of", Statistic>,
  OptionOf<"ddof", number>,
  OptionOf<"minCount", number | undefined>,
  OptionOf<"p", number | undefined>,
  OptionOf<"method", QuantileMethod | undefined>,
  DecimalsParameter,
];

/** The type of `rolling`. */
export type Rolling = Callable<
  [...RollingParameters, ...CommonParameters<Float64Array>],
  Float64Array
> & {
  (
    ...args: [
      ...values: NumericInput[],
      options:
        | (RollingOptions<never> & { readonly by?: undefined })
        | Offer<RollingOptions<never> & Reading>,
    ]
  ): Float64Array;
  <Item, Default = never, Key extends FieldName = never>(
    ...args: ArgsBy<Item, RollingOptions<Default>> | ArgsByKey<Key, RollingOptions<Default>>
  ): Float64Array | Defaulted<Default>;
  <Default = never>(
    ...args: NumericArgs<RollingOptions<Default>>
  ): Float64Array | Defaulted<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<Args, NumericArgs<RollingOptions<Float64Array>>, RollingParameters>
  ): Float64Array;
};

const WINDOW = /* @__PURE__ */ option<number>(
  "window",
  INT,
  REQUIRED,
  "How many values each entry covers",
);
const OF = /* @__PURE__ */ option<Statistic>("of", /* @__PURE__ */ oneOf(STATISTICS), "mean");
const MIN_COUNT = /* @__PURE__ */ option<number | undefined>(
  "minCount",
  INT,
  undefined,
  "The fewest values that give an entry",
);

const P = /* @__PURE__ */ option<number | undefined>(
  "p",
  NUMBER,
  undefined,
  "For a quantile, from 0 to 1",
);
const METHOD = /* @__PURE__ */ option<QuantileMethod | undefined>(
  "method",
  QUANTILE_METHOD,
  undefined,
  "For a median or a quantile",
);

function checkApplies(options: Options, option: Option, applies: boolean): void {
  if (!applies && options.get(option) !== undefined)
    throw ruleFault(
      "conflict",
      [option.name],
      `cannot be given with of: ${quote(options.get(OF))}`,
    );
}

function windowingOf(options: Options, isSpread: boolean): Windowing {
  const window = options.get(WINDOW);
  const ddof = options.get(DDOF);
  const minCount = options.get(MIN_COUNT);
  if (window < 1) throw rangeFault("window", says`must be at least 1, got ${window}`);
  checkDdof(ddof);
  if (minCount !== undefined && (minCount < 1 || minCount > window))
    throw rangeFault("minCount", says`must be from 1 to the window, ${window}, got ${minCount}`);
  const fewest = Math.max(minCount ?? 1, isSpread ? ddof + 1 : 1);
  // Where nothing is skipped, one NaN leaves its windows short of numbers.
  const most = options.get(SKIP_MISSING) ? fewest : Math.max(fewest, window);
  return {
    window,
    unfilled: minCount ? 0 : window - 1,
    fewest,
    most,
    decimals: options.get(DECIMALS),
  };
}

function seriesOf(space: Workspace, options: Options): Series {
  const of = options.get(OF);
  const isTotal = of === "sum" || of === "mean";
  const isSpread = of === "variance" || of === "stddev";
  const isRanked = of === "median" || of === "quantile";
  const windowing = windowingOf(options, isSpread);
  checkApplies(options, P, of === "quantile");
  checkApplies(options, METHOD, isRanked);
  checkApplies(options, DECIMALS, isTotal || isRanked);
  const scale = scaleOf(windowing.decimals);
  if (isRanked) {
    const p = of === "median" ? 0.5 : options.get(P);
    if (p === undefined) throw ruleFault("missing", ["p"], 'is required with of: "quantile"');
    checkShare(p);
    return new RollingQuantile(space, windowing, p, options.get(METHOD) ?? "linear");
  }
  return new Windows(space, windowing, isSpread || of === "mean" ? 0 : scale, (windows) => {
    if (isTotal) return new RollingTotal(windows, of === "mean" ? scale : 1);
    if (isSpread) return new RollingDispersion(windows, options.get(DDOF), of === "stddev");
    return new RollingExtreme(windows, of === "max" ? 1 : -1);
  });
}

/**
 * One entry for each full window, or with `minCount` for each value. Each keeps the promise of the
 * function `of` for its window alone.
 *
 * @example
 * rolling([1, 2, 3, 4], { window: 2, of: "sum" }); // Float64Array [3, 5, 7]
 * rolling(latencies, { window: 1000, of: "quantile", p: 0.95 });
 */
export const rolling: Rolling = /* @__PURE__ */ reduction("rolling", {
  ownOptions: [WINDOW, OF, DDOF, MIN_COUNT, P, METHOD, DECIMALS],
  compute: (reader, options) => rollAll(seriesOf(reader.space, options), reader),
  ofShort: (_, block, length, options) =>
    rollBlock((space) => seriesOf(space, options), block, length),
  keepsPlaces: true,
  identity: () => new Float64Array(0),
});
