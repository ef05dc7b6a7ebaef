import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { NUMBER } from "../../types/t.ts";
import { isArray, isList } from "../../values/objects.ts";
import { quickselect } from "../algorithms/order/quickselect.ts";
import { hasNaN, readPopulation, selectRanks } from "../algorithms/order/select.ts";
import { reduction } from "../declare/families.ts";
import { option, REQUIRED } from "../declare/parameters.ts";
import type {
  ArgsBy,
  CommonOptions,
  CommonParameters,
  NumericArgs,
  OptionOf,
  Reduction,
  Refusal,
  ValuesParameter,
} from "../declare/type-level.ts";
import { anyOf, arrayOf, guard, oneOf } from "../declare/types.ts";
import { rangeFault } from "../input/faults.ts";
import type { Reader } from "../input/reader.ts";
import { findValue } from "../kernels/order.ts";

/** What to give when a quantile falls between two values. The names and results are NumPy's. */
export type QuantileMethod = "linear" | "lower" | "higher" | "nearest" | "midpoint";

type MethodOption = {
  /** The default is "linear". */
  readonly method?: QuantileMethod | undefined;
};

type Many = readonly number[] | (ArrayLike<number> & ArrayBufferView);

type QuantileOptions<P, Default> = MethodOption &
  CommonOptions<Default> & {
    /** From 0 to 1. */
    readonly p: P;
  };

type QuantileArgs<P, Default> = NumericArgs<QuantileOptions<P, Default>>;

type QuantileParameters = [
  ValuesParameter,
  OptionOf<"p", number | Many, true>,
  OptionOf<"method", QuantileMethod>,
];

/** The type of `quantile`. */
export type Quantile = Callable<
  [...QuantileParameters, ...CommonParameters<number | number[]>],
  number | number[]
> & {
  <Item, P extends number | Many, Default = never>(
    ...args: ArgsBy<Item, QuantileOptions<P, Default>>
  ): (P extends number ? number : number[]) | NoInfer<Default>;
  <Default = never>(...args: QuantileArgs<number, Default>): number | NoInfer<Default>;
  <Default = never>(...args: QuantileArgs<Many, Default>): number[] | NoInfer<Default>;
  <Default = never>(
    ...args: QuantileArgs<number | Many, Default>
  ): number | number[] | NoInfer<Default>;
  <Args extends unknown[] = Unread, Default = never>(
    ...args: Refusal<Args, QuantileArgs<number | Many, Default>, QuantileParameters>
  ): number | number[] | NoInfer<Default>;
};

/** The place in the sorted order, where a fraction means a value between two. */
function placeOf(linear: number, method: QuantileMethod): number {
  const lower = Math.floor(linear);
  if (method === "linear") return linear;
  if (method === "lower") return lower;
  if (method === "higher") return Math.ceil(linear);
  if (method === "midpoint") return (lower + Math.ceil(linear)) / 2;
  return linear - lower === 0.5 ? lower + (lower % 2) : Math.round(linear);
}

/** NumPy's formula, but right halfway, and where a value is infinite or the difference overflows. */
function interpolate(a: number, b: number, fraction: number): number {
  if (Object.is(a, b)) return a;
  if (fraction === 0.5) return Number.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2;
  const difference = b - a;
  if (!Number.isFinite(difference)) return a * (1 - fraction) + b * fraction;
  return fraction < 0.5 ? a + difference * fraction : b - difference * (1 - fraction);
}

function quantiles(
  reader: Reader,
  ps: readonly number[],
  method: QuantileMethod,
): number[] | undefined {
  for (const p of ps)
    if (!(p >= 0 && p <= 1)) throw rangeFault("p", `must be from 0 to 1, got ${p}`);
  const population = readPopulation(reader);
  if (!population) return undefined;
  const places = ps.map((p) => placeOf((population.length - 1) * p, method));
  const ranks: number[] = [];
  for (const place of places) ranks.push(Math.floor(place), Math.ceil(place));
  const found = selectRanks(population, ranks);
  return places.map((place, index) =>
    interpolate(found[2 * index]!, found[2 * index + 1]!, place - Math.floor(place)),
  );
}

function ofShort(
  block: Float64Array,
  length: number,
  p: unknown,
  method: QuantileMethod,
): number | undefined {
  if (typeof p !== "number" || !(p >= 0 && p <= 1) || hasNaN(block, length)) return undefined;
  const place = placeOf((length - 1) * p, method);
  const lower = place | 0;
  const upper = place > lower ? lower + 1 : lower;
  quickselect(block, length, [lower, upper]);
  const a = block[lower]!;
  const b = block[upper]!;
  // The order of the zeros takes more work.
  const mayBeSigned = (a === 0 || b === 0) && findValue(block, length, -0) >= 0;
  return mayBeSigned ? undefined : interpolate(a, b, place - lower);
}

const METHOD = /* @__PURE__ */ option(
  "method",
  /* @__PURE__ */ oneOf(["linear", "lower", "higher", "nearest", "midpoint"]),
  "linear",
);

function declareQuantile(): Quantile {
  const holdsNumbers = (p: unknown) =>
    isList(p) && !isArray(p) && !(p as Float64Array)[Symbol.toStringTag].startsWith("Big");
  const type = anyOf([NUMBER, arrayOf(NUMBER), guard("typed array", holdsNumbers)]);
  return reduction("quantile", {
    ownOptions: [option("p", type, REQUIRED), METHOD],
    compute: (reader, p: number | Iterable<number>, method: QuantileMethod) =>
      typeof p === "number"
        ? quantiles(reader, [p], method)?.[0]
        : quantiles(reader, [...p], method),
    ofShort: (_, block, length, _skipsNaN, p, method) => ofShort(block, length, p, method),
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
 */
export const median: Reduction<number, MethodOption, [OptionOf<"method", QuantileMethod>]> =
  /* @__PURE__ */ reduction("median", {
    ownOptions: [METHOD],
    compute: (reader, method: QuantileMethod) => quantiles(reader, [0.5], method)?.[0],
    ofShort: (_, block, length, _skipsNaN, method) => ofShort(block, length, 0.5, method),
  });
