import type { Steps } from "../../functions/fn.ts";
import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { t } from "../../types/t.ts";
import { quickselect } from "../algorithms/order/quickselect.ts";
import { hasNaN, selectRanks } from "../algorithms/order/select.ts";
import { rangeFault, reduction } from "../declare/define.ts";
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
import { borrow, gather, inputOf } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { shortCopy } from "../input/short.ts";
import { withKernelsFor } from "../input/sources.ts";
import { indexOf } from "../kernels/js-order.ts";
import { kindOf } from "../kernels/typed.ts";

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
  input: Input,
  ps: readonly number[],
  method: QuantileMethod,
): number[] | undefined {
  const outside = ps.find((p) => !(p >= 0 && p <= 1));
  if (outside !== undefined) throw rangeFault("p", `must be from 0 to 1, got ${outside}`);
  const borrowed = borrow(input);
  const values = borrowed ?? gather(input);
  return withKernelsFor(borrowed ? input : inputOf(values), (kernels) => {
    const length =
      borrowed && input.missing === "skip" ? kernels.countNumbers(values) : values.length;
    if (length === 0) return undefined;
    const places = ps.map((p) => placeOf((length - 1) * p, method));
    const ranks = [...new Set([...places.map(Math.floor), ...places.map(Math.ceil)])].sort(
      (a, b) => a - b,
    );
    const found = selectRanks({ values, length }, ranks, kernels);
    const byRank = new Map(ranks.map((rank, index) => [rank, found[index]!]));
    return places.map((place) =>
      interpolate(byRank.get(Math.floor(place))!, byRank.get(Math.ceil(place))!, place % 1),
    );
  });
}

function medianOfShort(array: readonly unknown[]): number | undefined {
  const values = shortCopy(array);
  if (!values) return undefined;
  if (hasNaN(values)) return NaN;
  const lower = (values.length - 1) >> 1;
  const upper = values.length >> 1;
  quickselect(values, [lower, upper]);
  const a = values[lower]!;
  const b = values[upper]!;
  // The order of the zeros takes more work.
  const mayBeSigned = (a === 0 || b === 0) && indexOf(values, -0) >= 0;
  return mayBeSigned ? undefined : interpolate(a, b, 0.5);
}

function addMethod(signature: Steps): Steps {
  const method = t.literal("linear", "lower", "higher", "nearest", "midpoint");
  return signature.option("method", method, { default: "linear" });
}

/**
 * The quantile at `p`, or an array of them for an array, as NumPy gives it on doubles.
 *
 * @example
 * quantile(latencies, { p: [0.5, 0.99] });
 */
export const quantile: Quantile = /* @__PURE__ */ reduction("quantile", {
  addOptions: (signature) =>
    addMethod(
      signature.option(
        "p",
        t.union(
          t.number,
          t.array(t.number),
          t.guard("typed array", (p) => !!kindOf(p)),
        ),
      ),
    ),
  compute: (input, { p, method }: { p: number | Iterable<number>; method: QuantileMethod }) =>
    typeof p === "number" ? quantiles(input, [p], method)?.[0] : quantiles(input, [...p], method),
});

/**
 * The quantile at 0.5.
 *
 * @example
 * median(4, 1, 3, 2); // 2.5
 */
export const median: Reduction<number, MethodOption, [OptionOf<"method", QuantileMethod>]> =
  /* @__PURE__ */ reduction("median", {
    addOptions: addMethod,
    compute: (input, { method }: { method: QuantileMethod }) =>
      quantiles(input, [0.5], method)?.[0],
    ofShortArray: medianOfShort,
  });
