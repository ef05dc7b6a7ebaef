import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { t } from "../../types/t.ts";
import { checkDdof, type DdofOption, withDdof } from "../algorithms/moments/ddof.ts";
import { RollingDispersion } from "../algorithms/windows/dispersion.ts";
import { RollingExtreme } from "../algorithms/windows/extremes.ts";
import type { Roller, Windowing } from "../algorithms/windows/roller.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { rangeFault, reduction } from "../declare/define.ts";
import type {
  ArgsBy,
  CommonOptions,
  CommonParameters,
  NumericArgs,
  OptionOf,
  Refusal,
  Values,
  ValuesParameter,
} from "../declare/type-level.ts";
import { forEachBlock, Gathering, keepingPlaces } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { estimateLength } from "../input/sources.ts";

const ROLLERS = {
  sum: (windowing) => new RollingTotal(windowing, false),
  mean: (windowing) => new RollingTotal(windowing, true),
  min: (windowing) => new RollingExtreme(windowing, -1),
  max: (windowing) => new RollingExtreme(windowing, 1),
  variance: (windowing, ddof) => new RollingDispersion(windowing, ddof, false),
  stddev: (windowing, ddof) => new RollingDispersion(windowing, ddof, true),
} satisfies Record<Statistic, (windowing: Windowing, ddof: number) => Roller>;

type Statistic = "sum" | "mean" | "min" | "max" | "variance" | "stddev";

type RollingOptions<Default> = DdofOption &
  CommonOptions<Default> & {
    /** How many values each entry covers. */
    readonly window: number;
    /** The default is "mean". */
    readonly of?: Statistic | undefined;
  };

type RollingParameters = [
  ValuesParameter,
  OptionOf<"window", number, true>,
  OptionOf<"of", Statistic>,
  OptionOf<"ddof", number>,
];

/** The type of `rolling`. */
export type Rolling = Callable<
  [...RollingParameters, ...CommonParameters<Float64Array>],
  Float64Array
> & {
  (
    ...args: [...values: Values[], options: RollingOptions<never> & { readonly by?: undefined }]
  ): Float64Array;
  <Item, Default = never>(
    ...args: ArgsBy<Item, RollingOptions<Default>>
  ): Float64Array | NoInfer<Default>;
  <Default = never>(...args: NumericArgs<RollingOptions<Default>>): Float64Array | NoInfer<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<Args, NumericArgs<RollingOptions<Float64Array>>, RollingParameters>
  ): Float64Array;
};

function compute(
  input: Input,
  { window, of, ddof }: { window: number; of: Statistic; ddof: number },
): Float64Array | undefined {
  if (window < 1) throw rangeFault("window", `must be at least 1, got ${window}`);
  checkDdof(ddof);
  const entries = new Gathering(Math.max(0, estimateLength(input.sources) - window + 1));
  // Values wait for the first full window, so that one longer than the input takes no memory.
  const waiting = new Gathering(0);
  let roller: Roller | undefined;
  let results = new Float64Array(0);
  const count = forEachBlock(keepingPlaces(input), (block) => {
    if (!roller) waiting.append(block);
    const values = roller ? block : waiting.values();
    const skipped = roller ? 0 : window - 1;
    if (values.length <= skipped) return;
    roller ??= ROLLERS[of]({ window, skipNaN: input.missing === "skip" }, ddof);
    if (results.length < values.length) results = new Float64Array(values.length);
    roller.roll(values, results);
    entries.append(results.subarray(skipped, values.length));
  });
  return count > 0 ? entries.result() : undefined;
}

/**
 * One entry for each full window. Each keeps the promise of the function `of` for its window alone.
 *
 * @example
 * rolling([1, 2, 3, 4], { window: 2, of: "sum" }); // Float64Array [3, 5, 7]
 */
export const rolling: Rolling = /* @__PURE__ */ reduction("rolling", {
  addOptions: (signature) =>
    withDdof(
      signature
        .option("window", t.int, { doc: "How many values each entry covers" })
        .option("of", t.literal(...Object.keys(ROLLERS)), { default: "mean" }),
    ),
  compute,
  identity: () => new Float64Array(0),
});
