import { says } from "../../faults/fault.ts";
import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { INT } from "../../types/primitives.ts";
import { checkDdof } from "../algorithms/moments/ddof.ts";
import { RollingDispersion } from "../algorithms/windows/dispersion.ts";
import { RollingExtreme } from "../algorithms/windows/extremes.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { type Roller, Windows } from "../algorithms/windows/windows.ts";
import { reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { DDOF, option, REQUIRED } from "../declare/parameters.ts";
import type {
  ArgsBy,
  CommonOptions,
  CommonParameters,
  DdofOption,
  NumericArgs,
  Offer,
  OptionOf,
  Reading,
  Refusal,
  Values,
  ValuesParameter,
} from "../declare/type-level.ts";
import { oneOf } from "../declare/types.ts";
import { rangeFault } from "../input/faults.ts";
import type { Reader } from "../input/reader.ts";

const ROLLERS = {
  sum: (windows) => new RollingTotal(windows),
  mean: (windows) => new RollingTotal(windows),
  min: (windows) => new RollingExtreme(windows, -1),
  max: (windows) => new RollingExtreme(windows, 1),
  variance: (windows, ddof) => new RollingDispersion(windows, ddof, false),
  stddev: (windows, ddof) => new RollingDispersion(windows, ddof, true),
} satisfies Record<Statistic, (windows: Windows, ddof: number) => Roller>;

type Statistic = "sum" | "mean" | "min" | "max" | "variance" | "stddev";

type RollingOptions<Default> = DdofOption &
  CommonOptions<Default> & {
    /** How many values each entry covers. */
    readonly window: number;
    /** The default is "mean". */
    readonly of?: Statistic | undefined;
    /** From 1 to `window`. Each value then gets an entry, which is NaN while its window holds fewer values. */
    readonly minCount?: number | undefined;
  };

type RollingParameters = [
  ValuesParameter,
  OptionOf<"window", number, true>,
  OptionOf<"of", Statistic>,
  OptionOf<"ddof", number>,
  OptionOf<"minCount", number | undefined>,
];

/** The type of `rolling`. */
export type Rolling = Callable<
  [...RollingParameters, ...CommonParameters<Float64Array>],
  Float64Array
> & {
  (
    ...args: [
      ...values: Values[],
      options:
        | (RollingOptions<never> & { readonly by?: undefined })
        | Offer<RollingOptions<never> & Reading>,
    ]
  ): Float64Array;
  <Item, Default = never>(
    ...args: ArgsBy<Item, RollingOptions<Default>>
  ): Float64Array | NoInfer<Default>;
  <Default = never>(...args: NumericArgs<RollingOptions<Default>>): Float64Array | NoInfer<Default>;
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
const OF = /* @__PURE__ */ option<Statistic>(
  "of",
  /* @__PURE__ */ oneOf(/* @__PURE__ */ Object.keys(ROLLERS)),
  "mean",
);
const MIN_COUNT = /* @__PURE__ */ option<number | undefined>(
  "minCount",
  INT,
  undefined,
  "The fewest values that give an entry",
);

function compute(reader: Reader, options: Options): Float64Array | undefined {
  const window = options.get(WINDOW);
  const of = options.get(OF);
  const ddof = options.get(DDOF);
  const minCount = options.get(MIN_COUNT);
  if (window < 1) throw rangeFault("window", says`must be at least 1, got ${window}`);
  checkDdof(ddof);
  if (minCount !== undefined && (minCount < 1 || minCount > window))
    throw rangeFault("minCount", says`must be from 1 to the window, ${window}, got ${minCount}`);
  const isSpread = of === "variance" || of === "stddev";
  const divisor = isSpread || of === "mean" ? 0 : 1;
  const fewest = Math.max(minCount ?? 1, isSpread ? ddof + 1 : 1);
  // Where nothing is skipped, one NaN leaves its windows short of numbers.
  const most = reader.skipsMissing ? fewest : Math.max(fewest, window);
  const counting = { count: 0, fewest, most, divisor };
  const windows = new Windows(reader, window, minCount ? 0 : window - 1, counting);
  const roller = ROLLERS[of](windows, ddof);
  while (windows.next()) roller.roll();
  return windows.toResult();
}

/**
 * One entry for each full window, or with `minCount` for each value. Each keeps the promise of the
 * function `of` for its window alone.
 *
 * @example
 * rolling([1, 2, 3, 4], { window: 2, of: "sum" }); // Float64Array [3, 5, 7]
 */
export const rolling: Rolling = /* @__PURE__ */ reduction("rolling", {
  ownOptions: [WINDOW, OF, DDOF, MIN_COUNT],
  compute,
  identity: () => new Float64Array(0),
});
