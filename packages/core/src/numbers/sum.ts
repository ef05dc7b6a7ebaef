import { ExactSum } from "./exact/exact-sum.ts";
import { shortSumOver } from "./exact/short-sum.ts";
import type { Input } from "./input/block-reader.ts";
import { forEachPart } from "./input/blocks.ts";
import { reduction } from "./input/declare.ts";
import type { Reduction } from "./static.ts";

function total(input: Input, isMean: boolean): number | undefined {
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
 */
export const sum: Reduction<number> = /* @__PURE__ */ reduction("sum", {
  compute: (input) => total(input, false),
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
export const mean: Reduction<number> = /* @__PURE__ */ reduction("mean", {
  compute: (input) => total(input, true),
  ofShortArray: (array) => shortSumOver(array, array.length),
  ofArguments: (args) => totalOfNumbers(args, args.length),
});
