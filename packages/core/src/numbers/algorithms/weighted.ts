import { says } from "../../faults/fault.ts";
import { additionError, productError } from "../arithmetic/bits.ts";
import {
  fromDouble,
  fromInteger,
  plus,
  ratio,
  roundQuotient,
  times,
  ZERO,
} from "../arithmetic/dyadic.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { pairOverPair } from "../arithmetic/quotient.ts";
import { rangeFault } from "../input/faults.ts";
import { Pairs } from "../input/pairs.ts";
import { Reader } from "../input/reader.ts";
import { estimateLength, typedOf } from "../input/sources.ts";
import { PickedWeights, WeighingAccessor } from "../input/weights.ts";
import { productErrors } from "../kernels/elementwise.ts";
import { Extent } from "../kernels/kernels.ts";
import { extend } from "../kernels/order.ts";
import { addProducts, addValues } from "../kernels/sum.ts";
import { workspaceForLength } from "../kernels/workspace.ts";
import { convertToUnits, scaleOf } from "./decimals.ts";

/** From here on, the exact kernels are faster than `estimateWeighted`. */
const MAX_ESTIMATED_LENGTH = 512;

/** NaN passes, as it does among the values. */
function isWeight(weight: number, isMean: boolean): boolean {
  return !(isMean && weight < 0) && Math.abs(weight) !== Infinity;
}

/** Values and their weights. It checks both, also those of a pair that is to be skipped. */
class WeightedPairs extends Pairs {
  places: number | undefined = undefined;
  isMean = true;

  override step(): boolean {
    if (!super.step()) return false;
    const { values, length, start } = this.second;
    const extent = new Extent();
    extend(this.space, values, length, extent, "both", true);
    const isRefused = (weight: number) => !isWeight(weight, this.isMean);
    if (extent.min <= extent.max && (isRefused(extent.min) || isRefused(extent.max))) {
      const index = values.findIndex(isRefused);
      const words = this.isMean
        ? says`must be finite and not negative, got ${values[index]}`
        : says`must be finite, got ${values[index]}`;
      throw rangeFault("weights", words, start + index);
    }
    if (this.places !== undefined) convertToUnits(this.first, this.places);
    return true;
  }
}

/**
 * The sum or the mean of one block, from sums in two doubles (Ogita, Rump and Oishi), or `undefined` where
 * their error could change it. For n terms, that is under (n * 2^-53)^2 of the sum of their sizes.
 */
export function estimateWeighted(
  values: Float64Array,
  weights: Float64Array,
  length: number,
  scale: number,
  skipsNaN: boolean,
  isMean: boolean,
): number | undefined {
  let top = 0;
  let topLow = 0;
  let size = 0;
  let bottom = 0;
  let bottomLow = 0;
  for (let index = 0; index < length; index++) {
    const value = values[index]!;
    const weight = weights[index]!;
    if (!isWeight(weight, isMean)) return undefined;
    if (skipsNaN && (Number.isNaN(value) || Number.isNaN(weight))) continue;
    const product = value * weight;
    topLow += productError(value, weight, product) + additionError(top, product, top + product);
    top += product;
    size += Math.abs(product);
    bottomLow += additionError(bottom, weight, bottom + weight);
    bottom += weight;
  }
  if (!isMean) {
    bottom = 1;
    bottomLow = 0;
  }
  const high = top + topLow;
  const divisor = (bottom + bottomLow) * scale;
  return pairOverPair(
    high,
    additionError(top, topLow, high),
    divisor,
    productError(bottom + bottomLow, scale, divisor) +
      additionError(bottom, bottomLow, bottom + bottomLow) * scale,
    (length + 20) ** 2 * 1e-31 * (size / Math.abs(high)),
  );
}

/** From the block that `pairs` is at. */
function exactWeighted(pairs: WeightedPairs, scale: number): number {
  const products = new ExactSum();
  const totalWeight = new ExactSum();
  /** The blocks in which a product overflows or underflows. */
  let extremeProducts = ZERO;
  do {
    const { space, left, right, length } = pairs;
    if (pairs.isMean) addValues(space, right, length, totalWeight, false);
    if (productErrors(space, left, right, length)) {
      addValues(space, space.output, length, products, false);
      addProducts(space, left, right, length, products, false);
      continue;
    }
    for (let index = 0; index < length; index++) {
      const [value, weight] = [left[index]!, right[index]!];
      if (!Number.isFinite(value) || Number.isNaN(weight)) products.add(value * weight);
      else extremeProducts = plus(extremeProducts, times(fromDouble(value), fromDouble(weight)));
    }
  } while (pairs.next());
  if (!pairs.isMean) totalWeight.add(1);
  if (totalWeight.over(1) === 0) throw rangeFault("weights", "must not all be 0");
  if (products.nonFinite() !== 0) return products.nonFinite();
  const divisor = times(totalWeight.toDyadic(), fromInteger(scale));
  return roundQuotient(...ratio(plus(products.toDyadic(), extremeProducts), divisor));
}

/** The sum of the products, or for the mean that over the sum of the weights. */
export function weightedTotal(
  reader: Reader,
  weights: unknown,
  places: number | undefined,
  isMean: boolean,
): number | undefined {
  const scale = scaleOf(places);
  const { sources, skipsMissing, accessor } = reader;
  // Other weights may run code that calls back in, which the workspace of a pin would not survive.
  const space = typedOf(weights, 0) ? reader.space : workspaceForLength(estimateLength(sources));
  const values = new Reader("values", sources, skipsMissing, accessor, space);
  // Weights that are yet to be picked go straight to where they are read.
  if (accessor instanceof WeighingAccessor) accessor.block = space.staging[1];
  const pairs = new WeightedPairs(
    values,
    weights instanceof WeighingAccessor
      ? new PickedWeights(values, weights.block)
      : new Reader("weights", [weights], skipsMissing, undefined, space, 1),
  );
  pairs.places = places;
  pairs.isMean = isMean;
  try {
    const isWorthTrying =
      pairs.startsWithOnlyBlock() && (!space.kernels || pairs.length < MAX_ESTIMATED_LENGTH);
    const quick = isWorthTrying
      ? estimateWeighted(pairs.left, pairs.right, pairs.length, scale, false, isMean)
      : undefined;
    return quick ?? (pairs.length > 0 ? exactWeighted(pairs, scale) : undefined);
  } finally {
    pairs.close();
  }
}
