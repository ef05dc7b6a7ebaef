import { additionError, productError } from "../../arithmetic/bits.ts";

// Written out, as `**` need not be exact: 2 ** 600 and 2 ** -600.
const UP = 4.149515568880993e180;
const DOWN = 2.409919865102884e-181;

/** Keeps the squares of values of this size, and of their differences, far from overflow and underflow. */
function scaleFor(size: number): number {
  return size > 1e120 ? DOWN : size < 1e-100 ? UP : 1;
}

/**
 * The squared deviations of a run of values from their mean, as a sum of terms that cannot cancel
 * (Welford; Chan). Each term's difference is taken in two doubles, from the run's first value.
 *
 * The relative error, in units of 2^-53: 5 for a term, 2 for joining two runs, and 1 for the division
 * by the count. 1e-15 is 9 such units.
 */
export class Spread {
  count = 0;
  scale = UP;
  /** The first value. All that follows is multiplied by `scale`. */
  anchor = 0;
  /** The sum of the values' distances from the anchor. */
  high = 0;
  low = 0;
  squares = 0;
  squaresError = 0;

  clear(): void {
    this.count = this.high = this.low = this.squares = this.squaresError = 0;
    this.scale = UP;
  }

  add(value: number): void {
    const { count } = this;
    if (count === 0) this.anchor = value;
    const wanted = scaleFor(Math.abs(value));
    if (wanted < this.scale) this.rescale(wanted);
    const { scale, high, low, squares } = this;
    const x = value * scale;
    const anchor = this.anchor * scale;
    const distance = x - anchor;
    const distanceLow = additionError(x, -anchor, distance);

    // `count` times the value's distance from the mean so far.
    const product = count * distance;
    const gap =
      product -
      high +
      (additionError(product, -high, product - high) +
        productError(count, distance, product) +
        (count * distanceLow - low));
    const term = (gap * gap) / (count * (count + 1) || 1);
    this.squares = squares + term;
    this.squaresError += additionError(squares, term, squares + term);
    this.high = high + distance;
    this.low = low + (additionError(high, distance, high + distance) + distanceLow);
    this.count = count + 1;
  }

  /** To a smaller scale. What underflows is negligible beside the value that called for it. */
  rescale(scale: number): void {
    const ratio = scale / this.scale;
    this.high *= ratio;
    this.low *= ratio;
    this.squares = this.squares * ratio * ratio;
    this.squaresError = this.squaresError * ratio * ratio;
    this.scale = scale;
  }

  /** The squared deviations of this run and another of the same scale together. */
  joinedWith(other: Spread): number {
    const own = this.squares + this.squaresError + (other.squares + other.squaresError);
    const pairs = this.count * other.count;
    if (pairs === 0) return own;

    // `pairs` times the distance between the two means.
    const first = this.anchor * this.scale;
    const second = other.anchor * this.scale;
    const apart = first - second;
    const a = pairs * apart;
    const b = other.count * this.high;
    const c = -this.count * other.high;
    const products =
      productError(pairs, apart, a) +
      productError(other.count, this.high, b) +
      productError(-this.count, other.high, c);
    const lows =
      pairs * additionError(first, -second, apart) +
      other.count * this.low -
      this.count * other.low;
    const sums = additionError(a, b, a + b) + additionError(a + b, c, a + b + c);
    const gap = a + b + c + (products + lows + sums);
    return own + (gap * gap) / (pairs * (this.count + other.count));
  }
}
