import { Decimals, decimalTotal, withDecimals } from "../algorithms/decimals.ts";
import { weightedMean } from "../algorithms/weighted.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { shortSumOver } from "../arithmetic/short-sum.ts";
import { collectionType, reduction } from "../declare/define.ts";
import type { DecimalsOption, MaybeMissing, Reduction } from "../declare/type-level.ts";
import { forEachPart } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";

type WeightsOption = {
  /** One for each value: finite, not negative, and not all 0. */
  readonly weights?: Iterable<MaybeMissing> | undefined;
};

interface TotalOptions {
  readonly decimals: number | undefined;
  readonly weights: unknown;
}

function total(input: Input, { decimals }: TotalOptions, isMean: boolean): number | undefined {
  if (decimals !== undefined) return decimalTotal(input, new Decimals(decimals), isMean);
  const exact = new ExactSum();
  let count = 0;
  forEachPart(input, (values, kernels) => {
    count += kernels.sum(values, exact, input.missing === "skip");
  });
  return count > 0 ? exact.over(isMean ? count : 1) : undefined;
}

function totalOfNumbers(args: ArrayLike<unknown>, count: number): number | undefined {
  const exact = new ExactSum();
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "number") return undefined;
    exact.add(value);
  }
  return exact.over(count);
}

/**
 * The exact sum, rounded once. It does not overflow on the way, and no values give 0.
 *
 * @example
 * sum(0.1, 0.2, 0.3); // 0.6, where a plain loop gives 0.6000000000000001
 * sum(0.1, 0.2, { decimals: 2 }); // 0.3
 */
export const sum: Reduction<number, DecimalsOption> = /* @__PURE__ */ reduction("sum", {
  addOptions: withDecimals,
  compute: (input, options: TotalOptions) => total(input, options, false),
  identity: () => 0,
  ofShortArray: (array) => shortSumOver(array, 1),
  ofArguments: (args) => totalOfNumbers(args, 1),
});

/**
 * The exact mean, rounded once.
 *
 * @example
 * mean(0.1, 0.1, 0.1); // 0.1
 */
export const mean: Reduction<number, DecimalsOption & WeightsOption> = /* @__PURE__ */ reduction(
  "mean",
  {
    addOptions: (signature) =>
      withDecimals(signature).option("weights", collectionType(), { optional: true }),
    compute(input, options: TotalOptions) {
      const { weights, decimals } = options;
      if (weights === undefined) return total(input, options, true);
      return weightedMean(
        input,
        weights,
        decimals === undefined ? undefined : new Decimals(decimals),
      );
    },
    ofShortArray: (array) => shortSumOver(array, array.length),
    ofArguments: (args) => totalOfNumbers(args, args.length),
  },
);
