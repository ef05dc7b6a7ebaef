import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { NUMBER } from "../../types/primitives.ts";
import { isArray, sliceOf } from "../../values/objects.ts";
import { readUnits, scaleOf } from "../algorithms/decimals.ts";
import {
  checkShare,
  interpolate,
  placeOf,
  positionOf,
  type QuantileMethod,
  valueAt,
} from "../algorithms/order/places.ts";
import { quickselect } from "../algorithms/order/quickselect.ts";
import { hasNaN, readPopulation, selectRanks } from "../algorithms/order/select.ts";
import { reduction } from "../declare/families.ts";
import type { Options } from "../declare/options.ts";
import { DECIMALS, option, REQUIRED, SKIP_MISSING } from "../declare/parameters.ts";
import type {
  ArgsBy,
  ArgsByKey,
  CommonOptions,
  CommonParameters,
  DecimalsOption,
  DecimalsParameter,
  Defaulted,
  FieldName,
  NumericArgs,
  OptionOf,
  Reduction,
  Refusal,
  ValuesParameter,
} from "../declare/type-level.ts";
import { anyOf, arrayOf, guard, QUANTILE_METHOD } from "../declare/types.ts";
import { readNumbers } from "../input/buffer.ts";
import { holdsBigInts } from "../input/encodings.ts";
import { typedName } from "../input/lists.ts";
import type { Reader } from "../input/reader.ts";
import { toUnits } from "../kernels/decimals.ts";
import { closeGaps } from "../kernels/elementwise.ts";
import type { Workspace } from "../kernels/kernels.ts";
import { findValue } from "../kernels/order.ts";
import { fill } from "../kernels/typed.ts";

type OwnOptions = DecimalsOption & {
  /** The default is "linear". */
  readonly method?: QuantileMethod | undefined;
};

type Many = readonly number[] | (ArrayLike<number> & ArrayBufferView);

type QuantileOptions<P, Default> = OwnOptions &
  CommonOptions<Default> & {
    /** From 0 to 1. */
    readonly p: P;
  };

/** `QuantilesAt<[0.5, 0.95]>` => `[number, number]` */
type QuantilesAt<P> = P extends number
  ? number
  : P extends readonly [number, ...number[]]
    ? { -readonly [Place in keyof P]: number }
    : number[];

type QuantileArgs<P, Default> = NumericArgs<QuantileOptions<P, Default>>;

type OwnParameters = [OptionOf<"method", QuantileMethod>, DecimalsParameter];

type QuantileParameters = [ValuesParameter, OptionOf<"p", number | Many, true>, ...OwnParameters];

/** The type of `quantile`. */
export type Quantile = Callable<
  [...QuantileParameters, ...CommonParameters<number | number[]>],
  number | number[]
> & {
  <Item, P extends number | Many | [], Default = never, Key extends FieldName = never>(
    ...args: ArgsBy<Item, QuantileOptions<P, Default>> | ArgsByKey<Key, QuantileOptions<P, Default>>
  ): QuantilesAt<P> | Defaulted<Default>;
  <P extends readonly [number, ...number[]], Default = never>(
    ...args: QuantileArgs<P, Default>
  ): QuantilesAt<P> | Defaulted<Default>;
  <Default = never>(...args: QuantileArgs<number, Default>): number | Defaulted<Default>;
  <Default = never>(...args: QuantileArgs<Many, Default>): number[] | Defaulted<Default>;
  <Default = never>(
    ...args: QuantileArgs<number | Many, Default>
  ): number | number[] | Defaulted<Default>;
  <Args extends unknown[] = Unread, Default = never>(
    ...args: Refusal<Args, QuantileArgs<number | Many, Default>, QuantileParameters>
  ): number | number[] | Defaulted<Default>;
};

const METHOD = /* @__PURE__ */ option<QuantileMethod>("method", QUANTILE_METHOD, "linear");

function quantiles(reader: Reader, ps: readonly number[], options: Options): number[] | undefined {
  const method = options.get(METHOD);
  const decimals = options.get(DECIMALS);
  ps.forEach(checkShare);
  const scale = scaleOf(decimals);
  const population = readPopulation(decimals === undefined ? reader : readUnits(reader, decimals));
  if (!population) return undefined;
  const positions = ps.map((p) => positionOf(population.length, p, method, decimals !== undefined));
  const ranks: number[] = [];
  for (const { rank, fraction } of positions) ranks.push(rank, rank + Math.ceil(fraction));
  const found = selectRanks(population, ranks);
  return positions.map((position, at) =>
    valueAt(position, found[2 * at]!, found[2 * at + 1]!, scale),
  );
}

/** Moves the values that are to be skipped to the end, and counts the others. It gives 0 if one of those is NaN. */
function countNumbers(values: Float64Array, length: number, skipsNaN: boolean): number {
  const count = skipsNaN ? closeGaps(values, 0, length) : length;
  // `quantiles` may still get the block.
  fill(values, NaN, count, length);
  return hasNaN(values, count) ? 0 : count;
}

function ofDoubles(
  values: Float64Array,
  count: number,
  p: number,
  method: QuantileMethod,
): number | undefined {
  const place = placeOf((count - 1) * p, method);
  const lower = place | 0;
  const upper = place > lower ? lower + 1 : lower;
  quickselect(values, count, [lower, upper]);
  const a = values[lower]!;
  const b = values[upper]!;
  // The order of the zeros takes more work.
  const mayBeSigned = (a === 0 || b === 0) && findValue(values, count, -0) >= 0;
  return mayBeSigned ? undefined : interpolate(a, b, place - lower);
}

function ofUnits(
  units: Float64Array,
  count: number,
  p: number,
  method: QuantileMethod,
  scale: number,
): number | undefined {
  const thousandths = Math.round(1000 * p);
  const place = placeOf(((count - 1) * thousandths) / 1000, method);
  const lower = place | 0;
  const upper = place > lower ? lower + 1 : lower;
  quickselect(units, count, [lower, upper]);
  const a = units[lower]!;
  const b = units[upper]!;
  // Such thousandths of units are whole doubles.
  const isExact = thousandths / 1000 === p && Math.max(-a, b, scale) < 1e12;
  const part = Math.round(1000 * (place - lower));
  return isExact ? (1000 * a + (b - a) * part) / (1000 * scale) : undefined;
}

function ofShort(
  { output }: Workspace,
  block: Float64Array,
  length: number,
  options: Options,
  p: unknown,
): number | undefined {
  if (typeof p !== "number" || !(p >= 0 && p <= 1)) return undefined;
  const decimals = options.get(DECIMALS);
  const method = options.get(METHOD);
  const skipsNaN = options.get(SKIP_MISSING);
  if (decimals === undefined) {
    const count = countNumbers(block, length, skipsNaN);
    return count > 0 ? ofDoubles(block, count, p, method) : undefined;
  }
  const scale = scaleOf(decimals);
  const count =
    toUnits(block, length, scale, output) < 0 ? countNumbers(output, length, skipsNaN) : 0;
  return count > 0 ? ofUnits(output, count, p, method, scale) : undefined;
}

function declareQuantile(): Quantile {
  const holdsNumbers = (p: unknown) => !!typedName(p) && !holdsBigInts(p);
  const type = anyOf([NUMBER, arrayOf(NUMBER), guard("typed array", holdsNumbers)]);
  const P = option<number | Iterable<number>>("p", type, REQUIRED);
  return reduction("quantile", {
    ownOptions: [P, METHOD, DECIMALS],
    compute(reader, options) {
      const p = options.get(P);
      return typeof p === "number"
        ? quantiles(reader, [p], options)?.[0]
        : quantiles(reader, isArray(p) ? (sliceOf(p) as number[]) : readNumbers("p", p), options);
    },
    ofShort: (space, block, length, options) =>
      ofShort(space, block, length, options, options.get(P)),
    keepsPlaces: true,
  });
}

/**
 * The quantile at `p`, or an array of them for an array, as NumPy gives it on doubles.
 *
 * @example
 * quantile(latencies, { p: [0.5, 0.99] });
 */
export const quantile: Quantile = /* @__PURE__ */ declareQuantile();

/**
 * The quantile at 0.5.
 *
 * @example
 * median(4, 1, 3, 2); // 2.5
 * median(0.1, 0.2, { decimals: 1 }); // 0.15
 */
export const median: Reduction<number, OwnOptions, OwnParameters> = /* @__PURE__ */ reduction(
  "median",
  {
    ownOptions: [METHOD, DECIMALS],
    compute: (reader, options) => quantiles(reader, [0.5], options)?.[0],
    ofShort: (space, block, length, options) => ofShort(space, block, length, options, 0.5),
    keepsPlaces: true,
  },
);
