import { ArgumentError, histogram, mean, quantile, sum, summary } from "@variadic/wasm";

const BINS = 20;
const MAX_DECIMALS = 15;
const p = [0.25, 0.5, 0.75];

/** The sum that most programs compute. */
export function loopSum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}

/** The figures of the decimals that were written, with the fewest places that hold them all. */
function asDecimals(values: Float64Array) {
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    try {
      return { sum: sum(values, { decimals }), mean: mean(values, { decimals }), decimals };
    } catch (error) {
      if (!(error instanceof ArgumentError && error.code === "range")) throw error;
    }
  }
  return undefined;
}

/** `decimals` copies its input, so it gets only the two values around each quartile. */
function quartilesOf(values: Float64Array, decimals: number | undefined): number[] {
  const [lower, higher] = [
    quantile(values, { p, method: "lower" }),
    quantile(values, { p, method: "higher" }),
  ];
  return p.map((share, at) =>
    quantile(lower[at]!, higher[at]!, { p: (share * (values.length - 1)) % 1, decimals }),
  );
}

/** Without `decimals`, the figures are those of the doubles. */
export function statisticsOf(values: Float64Array, mayBeDecimals: boolean) {
  const exact = mayBeDecimals ? asDecimals(values) : undefined;
  const decimals = exact?.decimals;
  const [q1 = NaN, median = NaN, q3 = NaN] = quartilesOf(values, decimals);
  return {
    ...summary(values),
    ...exact,
    decimals,
    q1,
    median,
    q3,
    loopSum: loopSum(values),
    histogram: histogram(values, { bins: BINS }),
  };
}
