import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { INT } from "../../types/t.ts";
import { checkDdof } from "../algorithms/moments/ddof.ts";
import { RollingDispersion } from "../algorithms/windows/dispersion.ts";
import { RollingExtreme } from "../algorithms/windows/extremes.ts";
import type { Roller, Windowing } from "../algorithms/windows/roller.ts";
import { RollingTotal } from "../algorithms/windows/sums.ts";
import { reduction } from "../declare/families.ts";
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
import { GrowableBuffer } from "../input/buffer.ts";
import { rangeFault } from "../input/faults.ts";
import type { Reader } from "../input/reader.ts";
import { estimateLength } from "../input/sources.ts";
import { BLOCK_LENGTH } from "../kernels/typed.ts";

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

function compute(
  reader: Reader,
  window: number,
  of: Statistic,
  ddof: number,
): Float64Array | undefined {
  if (window < 1) throw rangeFault("window", `must be at least 1, got ${window}`);
  checkDdof(ddof);
  const entries = new GrowableBuffer(Math.max(0, estimateLength(reader.sources) - window + 1));
  const { space, skipsMissing: skipNaN } = reader;
  // Blocks wait for the first full window, so that one longer than the input takes no memory.
  const waiting: Float64Array[] = [];
  let roller: Roller | undefined;
  reader.keepsPlaces = true;
  while (reader.next()) {
    const { values, start, length } = reader;
    const unfilled = Math.max(0, window - 1 - start);
    if (unfilled >= length) {
      waiting.push(values.slice(0, length));
      continue;
    }
    roller ??= ROLLERS[of]({ window, skipNaN, space }, ddof);
    while (waiting.length > 0) roller.roll(waiting.shift()!, BLOCK_LENGTH, space.output);
    roller.roll(values, length, space.output);
    entries.append(space.output, length - unfilled, unfilled);
  }
  return reader.start > 0 ? entries.toResult() : undefined;
}

function declareRolling(): Rolling {
  const window = option("window", INT, REQUIRED, "How many values each entry covers");
  const of = option("of", oneOf(Object.keys(ROLLERS)), "mean");
  return reduction("rolling", {
    ownOptions: [window, of, DDOF],
    compute,
    identity: () => new Float64Array(0),
  });
}

/**
 * One entry for each full window. Each keeps the promise of the function `of` for its window alone.
 *
 * @example
 * rolling([1, 2, 3, 4], { window: 2, of: "sum" }); // Float64Array [3, 5, 7]
 */
export const rolling: Rolling = /* @__PURE__ */ declareRolling();
