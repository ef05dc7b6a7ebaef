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
import type { Pairs } from "../../input/pairs.ts";
import { cross } from "../../kernels/squares.ts";
import { measureBlock } from "./block.ts";
import { type Moments, mergeMoments, NO_MOMENTS, toMoments } from "./moments.ts";

/** The moments of two sides, and the sum of their products around 0. */
export interface Comoments {
  readonly a: Moments;
  readonly b: Moments;
  readonly sumOfProducts: Dyadic;
}

/** From the block that `pairs` is at. */
export function readComoments(pairs: Pairs): Comoments {
  let [a, b, sumOfProducts] = [NO_MOMENTS, NO_MOMENTS, ZERO];
  for (; pairs.length > 0; pairs.next()) {
    const { space, left, right, length } = pairs;
    const x = measureBlock(space, left, length);
    const y = measureBlock(space, right, length);
    a = mergeMoments(a, toMoments(x));
    b = mergeMoments(b, toMoments(y));
    if (!x.squares || !y.squares) continue;
    // Each side keeps the scale that its own squares needed.
    const [xShift, yShift] = [x.squares.shift, y.squares.shift];
    const products = cross(
      space,
      left,
      right,
      length,
      x.center,
      powerOfTwo(xShift),
      y.center,
      powerOfTwo(yShift),
    );
    // Σxy = Σ(x - c)(y - d) + c(Σy - nd) + dΣx
    const [c, d] = [fromDouble(x.center), fromDouble(y.center)];
    const residue = minus(y.total.toDyadic(), times(fromInteger(length), d));
    sumOfProducts = plus(
      plus(sumOfProducts, fromDouble(products, -xShift - yShift)),
      plus(times(c, residue), times(d, x.total.toDyadic())),
    );
  }
  return { a, b, sumOfProducts };
}

/** `count` times the sum of the products of the deviations from the means. */
export function coscatter({ a, b, sumOfProducts }: Comoments): Dyadic {
  return minus(times(fromInteger(a.count), sumOfProducts), times(a.sum, b.sum));
}
