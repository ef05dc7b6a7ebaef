import { powerOfTwo } from "../../arithmetic/bits.ts";
import {
  type Dyadic,
  fromDouble,
  fromInteger,
  minus,
  plus,
  times,
  ZERO,
} from "../../arithmetic/dyadic.ts";
import { forEachPair } from "../../input/pairs.ts";
import type { Input } from "../../input/reader.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import {
  type BlockMoments,
  type Moments,
  measureBlock,
  mergeMoments,
  NO_MOMENTS,
  toMoments,
} from "./moments.ts";

/** The moments of two sides, and the sum of their products around 0. */
export interface Comoments {
  readonly a: Moments;
  readonly b: Moments;
  readonly sumOfProducts: Dyadic;
}

/** As `toMoments` does for squares. Each side keeps the scale that its own squares needed. */
function sumOfProducts(
  blocks: [Float64Array, Float64Array],
  x: BlockMoments,
  y: BlockMoments,
  kernels: Kernels,
): Dyadic {
  if (!x.squares || !y.squares) return ZERO;
  const [xShift, yShift] = [x.squares.shift, y.squares.shift];
  const scaled = kernels.cross(
    { block: blocks[0], center: x.center, scale: powerOfTwo(xShift) },
    { block: blocks[1], center: y.center, scale: powerOfTwo(yShift) },
  );
  // Σxy = Σ(x - c)(y - d) + c(Σy - nd) + dΣx
  const [c, d] = [fromDouble(x.center), fromDouble(y.center)];
  const residue = minus(y.total.toDyadic(), times(fromInteger(x.count), d));
  return plus(
    fromDouble(scaled, -xShift - yShift),
    plus(times(c, residue), times(d, x.total.toDyadic())),
  );
}

export function readComoments(left: Input, right: Input): Comoments {
  let [a, b, products] = [NO_MOMENTS, NO_MOMENTS, ZERO];
  forEachPair(left, right, (xs, ys, kernels) => {
    const [x, y] = [measureBlock(xs, kernels), measureBlock(ys, kernels)];
    products = plus(products, sumOfProducts([xs, ys], x, y, kernels));
    [a, b] = [mergeMoments(a, toMoments(x)), mergeMoments(b, toMoments(y))];
  });
  return { a, b, sumOfProducts: products };
}

/** `count` times the sum of the products of the deviations from the means. */
export function coscatter({ a, b, sumOfProducts }: Comoments): Dyadic {
  return minus(times(fromInteger(a.count), sumOfProducts), times(a.sum, b.sum));
}
