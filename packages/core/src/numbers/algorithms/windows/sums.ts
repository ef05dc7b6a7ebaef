import { ExactSum } from "../../arithmetic/exact-sum.ts";
import { indexOf } from "../../kernels/order.ts";
import { runSums } from "../../kernels/running.ts";
import { fromUnits } from "../decimals.ts";
import { gridsFor, RUN_LENGTH } from "./grids.ts";
import type { Roller, Windows } from "./windows.ts";

/** A run's bound is this many times the largest of its first `SAMPLES` values. */
const HEADROOM = 8;
const SAMPLES = 16;
/** After the first, a shorter run costs more than it saves. */
const MIN_RUN = 16;

/** For a shorter window, searching a block for -0 costs less than looking at each window. */
const MIN_PROBED_WINDOW = 16;

/** Neither changes a sum, not even -0. */
function isBlank(value: number): boolean {
  return Number.isNaN(value) || Object.is(value, -0);
}

/**
 * An exact sum can take a value off again. Most values do that in runs, on two grids. Where a run stops,
 * a few go through `total` one by one, and more each time that the next run fails too.
 */
export class RollingTotal implements Roller {
  readonly #total = new ExactSum();
  #bound = 0;
  #infinities = 0;
  #negativeInfinities = 0;
  /** The sum of the window's infinities. */
  #infinite = 0;
  /** The first place whose window may be all blank, and what such a window adds up to. */
  #firstBlank = 0;
  #zero = 0;
  readonly #windows: Windows;

  readonly #scale: number;

  /** Each entry is divided by `scale` too, for a mean of units. */
  constructor(windows: Windows, scale: number) {
    this.#scale = scale;
    this.#windows = windows;
    // `signZeros` sees to the sign.
    this.#total.add(0);
  }

  roll(): void {
    const { space, length, window, counting } = this.#windows;
    const scale = this.#scale;
    // Past the safe integers, a count times the scale may be no double.
    const isSafe = scale * Math.min(window, counting.count + length) <= Number.MAX_SAFE_INTEGER;
    if (isSafe && scale > 1)
      for (let index = 0; index < length; index++) space.divisors[index]! *= scale;
    if (isSafe) this.#rollInRuns();
    else this.#step(0, length, scale);
    this.#signZeros();
  }

  #rollInRuns(): void {
    // The kernel takes two values at a time.
    const end = this.#windows.length + (this.#windows.length & 1);
    let pause = 2;
    for (let at = 0, isFresh = true; at < end; ) {
      const wanted = Math.min(end, at + RUN_LENGTH);
      const stop: number = at > 0 && wanted - at < MIN_RUN ? at : this.#run(at, wanted, isFresh);
      const isShort = stop - at < MIN_RUN;
      // The old bound may be all that stopped it.
      const takesSteps = stop < wanted && (isFresh || isShort);
      pause = isShort ? Math.min(2 * pause, RUN_LENGTH) : 2;
      isFresh = stop < wanted;
      at = takesSteps ? this.#step(stop, Math.min(end, stop + pause), 1) : stop;
    }
  }

  /** Writes entries from `start` on the fast path, and gives where it stopped. */
  #run(start: number, end: number, isFresh: boolean): number {
    const total = this.#total;
    const windows = this.#windows;
    if (isFresh)
      this.#bound =
        HEADROOM * this.#largestIn(start, Math.min(end, start + SAMPLES)) || this.#bound;
    const { counting, window, length } = windows;
    const divisor = counting.divisor || this.#scale * Math.min(window, counting.count + length);
    const grids = gridsFor(total, this.#bound, divisor);
    if (!grids) return start;
    const { high, low } = grids;
    const stop = runSums(windows.space, start, end, grids);
    total.add(grids.high - high);
    total.add(grids.low - low);
    const { output, divisors } = windows.space;
    if (this.#infinite !== 0)
      for (let index = start; index < stop; index++)
        output[index] = this.#infinite * divisors[index]!;
    return stop;
  }

  #largestIn(start: number, end: number): number {
    const { staging } = this.#windows.space;
    let largest = 0;
    for (let index = start; index < end; index++)
      largest = Math.max(
        largest,
        Math.abs(staging[0][index]!) || 0,
        Math.abs(staging[1][index]!) || 0,
      );
    return largest;
  }

  /** Writes entries one by one, and gives `end`. */
  #step(start: number, end: number, scale: number): number {
    const total = this.#total;
    const windows = this.#windows;
    const { staging, divisors, output } = windows.space;
    const entering = staging[0];
    const leaving = staging[1];
    for (let index = start; index < Math.min(end, windows.length); index++) {
      const taken = leaving[index]!;
      const added = entering[index]!;
      if (Math.abs(taken) + Math.abs(added) < Infinity) {
        if (taken !== 0) total.add(-taken);
        total.add(added);
      } else this.#exchange(taken, added);
      const divisor = divisors[index]!;
      output[index] =
        divisor > 0
          ? this.#infinite === 0
            ? fromUnits(total, scale, divisor)
            : this.#infinite
          : NaN;
    }
    return end;
  }

  /** Infinities are only counted, so that they can leave too. */
  #exchange(taken: number, added: number): void {
    if (Number.isFinite(taken)) this.#total.add(-taken);
    if (Number.isFinite(added)) this.#total.add(added);
    this.#infinities += +(added === Infinity) - +(taken === Infinity);
    this.#negativeInfinities += +(added === -Infinity) - +(taken === -Infinity);
    const above = this.#infinities;
    const below = this.#negativeInfinities;
    this.#infinite = above > 0 ? (below > 0 ? NaN : Infinity) : below > 0 ? -Infinity : 0;
  }

  /** A sum is -0 where all its values are. Each number that is not -0 rules that out for a window's length. */
  #signZeros(): void {
    const { space, length, window } = this.#windows;
    const values = space.staging[0];
    const hasNone =
      window < MIN_PROBED_WINDOW && !isBlank(values[0]!) && indexOf(space, values, length, -0) < 0;
    let first = hasNone ? length : this.#firstBlank;
    for (let unseen = 0; unseen < length; ) {
      const place = Math.min(Math.max(first, unseen), length - 1);
      let back = place;
      for (; back >= unseen && isBlank(values[back]!); back--)
        if (values[back] === 0) this.#zero = -0;
      if (back >= unseen) first = back + window;
      if (first <= place && space.output[place] === 0) space.output[place] = this.#zero;
      unseen = place + 1;
    }
    this.#firstBlank = first - length;
  }
}
