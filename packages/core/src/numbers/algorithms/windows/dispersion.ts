import { powerOfTwo } from "../../arithmetic/bits.ts";
import {
  type Dyadic,
  fromDouble,
  fromInteger,
  minus,
  roundQuotient,
  times,
} from "../../arithmetic/dyadic.ts";
import { slideVariances } from "../../kernels/chunks.ts";
import { dropNaN } from "../../kernels/elementwise.ts";
import { Extent } from "../../kernels/kernels.ts";
import { extend } from "../../kernels/order.ts";
import { copyDoubles } from "../../kernels/typed.ts";
import { type Distances, NO_DISTANCES } from "../../kernels/window-settings.ts";
import { measureBlock, RESCALE } from "../moments/block.ts";
import {
  type Moments,
  mergeMoments,
  NO_MOMENTS,
  squaresLostAround,
  toMoments,
} from "../moments/moments.ts";
import { Middle } from "./middle.ts";
import type { Roller, Windows } from "./windows.ts";

/** A smaller entry may have lost digits to underflow, if its window holds a `TINY_VALUE`. */
const TINY_ENTRY = 1e-120;
const TINY_VALUE = 1e-100;

function holdsTiny(values: Float64Array, length: number): boolean {
  for (let index = 0; index < length; index++)
    if (Math.abs(values[index]!) < TINY_VALUE && values[index] !== 0) return true;
  return false;
}

function toPair({ digits, exponent }: Dyadic, shift: number): [number, number] {
  const value = { digits, exponent: exponent + shift };
  const high = roundQuotient(value, 1n);
  return [high, Number.isFinite(high) ? roundQuotient(minus(value, fromDouble(high)), 1n) : NaN];
}

/** Of the values times `2 ** shift`. */
function distancesOf(moments: Moments, anchor: number, shift: number): Distances {
  if (!moments.finite) return [NaN, NaN, NaN, NaN];
  const distances = minus(moments.sum, times(fromInteger(moments.count), fromDouble(anchor)));
  const squares = minus(
    moments.sumOfSquares,
    squaresLostAround(anchor, moments.count, moments.sum),
  );
  return [...toPair(distances, shift), ...toPair(squares, 2 * shift)];
}

export class RollingDispersion implements Roller {
  readonly #middle = new Middle(NO_MOMENTS, mergeMoments);
  readonly #windows: Windows;
  readonly #ddof: number;
  readonly #isRoot: boolean;

  constructor(windows: Windows, ddof: number, isRoot: boolean) {
    this.#windows = windows;
    this.#ddof = ddof;
    this.#isRoot = isRoot;
  }

  roll(): void {
    const { space, length, chunk, piece } = this.#windows;
    const middle = piece < 0 ? NO_MOMENTS : this.#middle.around(piece, this.#measurePiece());
    this.#measure(middle, 0);
    const extent = new Extent();
    extend(space, space.output, length, extent, "both", true);
    const mayUnderflow =
      extent.min < TINY_ENTRY &&
      (middle.count > 0 || space.staging.some((area) => holdsTiny(area, Math.max(length, chunk))));
    if (mayUnderflow) this.#measureAgain(middle, RESCALE);
    if (extent.max === Infinity) this.#measureAgain(middle, -RESCALE);
  }

  #measurePiece(): Moments {
    const { space, length } = this.#windows;
    copyDoubles(space.staging[0], 0, length, space.output, 0);
    const count = dropNaN(space, space.output, 0, length);
    return count > 0 ? toMoments(measureBlock(space, space.output, count)) : NO_MOMENTS;
  }

  /** Writes the entries of the values times `2 ** shift`. */
  #measure(moments: Moments, shift: number): void {
    const { space, length, chunk } = this.#windows;
    const ddof = this.#ddof;
    const isRoot = this.#isRoot;
    const { count, sum, finite } = moments;
    const anchor = count === 0 ? NaN : finite ? roundQuotient(sum, BigInt(count)) : 0;
    const middle = count === 0 ? NO_DISTANCES : distancesOf(moments, anchor, shift);
    const scale = shift === 0 ? 1 : powerOfTwo(shift);
    slideVariances(space, length, chunk, { ddof, isRoot, scale, anchor, middle });
  }

  /** At another scale, for the entries that are too small or too large. */
  #measureAgain(middle: Moments, shift: number): void {
    const { space, length } = this.#windows;
    const { output } = space;
    const plain = output.slice(0, length);
    const undo = powerOfTwo(-shift);
    this.#measure(middle, shift);
    for (let index = 0; index < length; index++) {
      const entry = plain[index]!;
      const scaled = output[index]!;
      if (shift > 0 ? !(entry < TINY_ENTRY) : entry !== Infinity) output[index] = entry;
      else if (scaled < Infinity) output[index] = scaled * undo * (this.#isRoot ? 1 : undo);
      // Large values that are all equal overflow when scaled up. Scaled down, only an infinite value does.
      else output[index] = shift > 0 ? entry : NaN;
    }
  }
}
