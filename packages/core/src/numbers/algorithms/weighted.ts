import {
  type Dyadic,
  fromDouble,
  fromInteger,
  plus,
  ratio,
  roundQuotient,
  times,
  ZERO,
} from "../arithmetic/dyadic.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { rangeFault, toInput } from "../declare/define.ts";
import { forEachPair } from "../input/pairs.ts";
import type { Input } from "../input/reader.ts";
import { Extent, type Kernels } from "../kernels/kernels.ts";
import type { Decimals } from "./decimals.ts";

/** The exact sum of exact products. */
class ProductSum {
  readonly quick = new ExactSum();
  /** The blocks in which a product overflows or underflows. */
  private slow = ZERO;

  add(values: Float64Array, weights: Float64Array, kernels: Kernels): void {
    const errors = kernels.productErrors(values, weights);
    if (errors) {
      kernels.sum(errors, this.quick, false);
      kernels.dot(values, weights, this.quick, false);
      return;
    }
    values.forEach((value, index) => {
      const weight = weights[index]!;
      if (!Number.isFinite(value) || Number.isNaN(weight)) this.quick.add(value * weight);
      else this.slow = plus(this.slow, times(fromDouble(value), fromDouble(weight)));
    });
  }

  toDyadic(): Dyadic {
    return plus(this.quick.toDyadic(), this.slow);
  }
}

/** `start` weights came before these. */
function checkWeights(weights: Float64Array, start: number, kernels: Kernels): void {
  const extent = new Extent();
  kernels.extend(weights, extent, "both", true);
  if (extent.min >= 0 && extent.max < Infinity) return;
  const index = weights.findIndex((weight) => weight < 0 || weight === Infinity);
  throw rangeFault(
    "weights",
    `at index ${start + index} must be finite and not negative, got ${weights[index]}`,
  );
}

export function weightedMean(
  input: Input,
  weights: unknown,
  decimals: Decimals | undefined,
): number | undefined {
  const [products, totalWeight] = [new ProductSum(), new ExactSum()];
  let [read, count] = [0, 0];
  forEachPair(
    input,
    toInput([weights], input.missing === "skip", "weights"),
    (values, factors, kernels) => {
      products.add(values, factors, kernels);
      count += kernels.sum(factors, totalWeight, false);
    },
    (values, factors, kernels) => {
      checkWeights(factors, read, kernels);
      read += factors.length;
      return decimals ? kernels.load(decimals.convert(values), kernels.staging[0]) : values;
    },
  );
  if (count === 0) return undefined;
  if (totalWeight.over(1) === 0) throw rangeFault("weights", "must not all be 0");
  if (products.quick.nonFinite !== 0) return products.quick.nonFinite;
  const divisor = times(totalWeight.toDyadic(), fromInteger(decimals?.scale ?? 1));
  return roundQuotient(...ratio(products.toDyadic(), divisor));
}
