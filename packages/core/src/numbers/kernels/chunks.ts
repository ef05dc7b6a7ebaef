// A block is cut into chunks, none longer than the window. The window that ends in a chunk is then the
// end of what leaves in it, a middle that stays, and the start of what enters. Each end takes one step a
// value (van Herk; Gil and Werman), and a value that has left the window has no part in its entry.

import { additionError, upperBits } from "../arithmetic/bits.ts";
import type { Workspace } from "./kernels.ts";
import { type Distances, type Measuring, NO_DISTANCES } from "./window-settings.ts";

/** Writes the greatest value of each window, or with a `sign` of -1 the least. `middle` has that sign too. */
export function slideExtremes(
  { kernels, staging, divisors, output }: Workspace,
  length: number,
  chunk: number,
  sign: number,
  middle: number,
): void {
  if (kernels) {
    kernels.slideExtremes(length, chunk, sign, middle);
    return;
  }
  const entering = staging[0];
  const leaving = staging[1];
  for (let start = 0; start < length; start += chunk) {
    let greatest = +middle;
    for (let index = start + chunk - 1; index >= start; index--) {
      output[index] = greatest;
      const value = sign * leaving[index]!;
      if (!Number.isNaN(value)) greatest = Math.max(greatest, value);
    }
    greatest = -Infinity;
    for (let index = start; index < start + chunk; index++) {
      const value = sign * entering[index]!;
      if (!Number.isNaN(value)) greatest = Math.max(greatest, value);
      output[index] = sign * Math.max(greatest, output[index]!) * divisors[index]!;
    }
  }
}

/** `Distances` of each end of a chunk. No user's code runs while they are needed, so all calls share them. */
let ends = /* @__PURE__ */ new Float64Array(0);

/** It keeps 21 bits. Their product with another such, or with a count, is exact. */
const SPLITTER = 0x100000001;

/** Writes to `ends[at..]` the `Distances` before each step from `start`, and after the last. */
function scan(
  values: Float64Array,
  start: number,
  step: number,
  count: number,
  anchor: number,
  scale: number,
  before: Distances,
  at: number,
): void {
  const sums = ends;
  let sum = +before[0];
  let sumLow = +before[1];
  let squares = +before[2];
  let squaresLow = +before[3];
  for (let taken = 0; ; taken++) {
    sums[at + 4 * taken] = sum;
    sums[at + 4 * taken + 1] = sumLow;
    sums[at + 4 * taken + 2] = squares;
    sums[at + 4 * taken + 3] = squaresLow;
    if (taken === count) return;
    const value = scale * values[start + step * taken]!;
    if (Number.isNaN(value)) continue;
    const distance = value - anchor;
    const distanceLow = additionError(value, -anchor, distance);
    const square = distance * distance;
    const upper = upperBits(distance, SPLITTER);
    const squareLow =
      upper * upper - square + (distance - upper + distanceLow) * (upper + distance);
    sumLow += additionError(sum, distance, sum + distance) + distanceLow;
    sum += distance;
    squaresLow += additionError(squares, square, squares + square) + squareLow;
    squares += square;
  }
}

/** Writes the entries from `start` to `end` of a chunk, whose ends have been scanned. */
function join(
  { divisors, output }: Workspace,
  start: number,
  end: number,
  chunk: number,
  { ddof, isRoot }: Measuring,
): void {
  const sums = ends;
  for (let index = start, a = 4, b = 8 * chunk; index < end; index++, a += 4, b -= 4) {
    const count = divisors[index]!;
    const allSum = sums[a]! + sums[b]!;
    const sum = upperBits(allSum, SPLITTER);
    const sumLow =
      allSum - sum + (sums[a + 1]! + sums[b + 1]! + additionError(sums[a]!, sums[b]!, allSum));
    const allSquares = sums[a + 2]! + sums[b + 2]!;
    const squares = upperBits(allSquares, SPLITTER);
    const squaresLow =
      allSquares -
      squares +
      (sums[a + 3]! + sums[b + 3]! + additionError(sums[a + 2]!, sums[b + 2]!, allSquares));
    const whole = count * squares;
    const scatter = whole - sum * sum;
    const lows = count * squaresLow - (sum + sum + sumLow) * sumLow;
    const variance = (scatter + (whole - scatter - sum * sum + lows)) / (count * (count - ddof));
    output[index] = isRoot ? Math.sqrt(variance) : variance;
    if (Number.isNaN(variance)) output[index] = Number.isNaN(count) ? NaN : Infinity;
  }
}

/** Writes the entries from `start` to `end` of a chunk, whose windows all hold the `anchor`. */
function measureChunk(
  space: Workspace,
  start: number,
  end: number,
  chunk: number,
  anchor: number,
  measuring: Measuring,
): void {
  const { staging } = space;
  const { scale, middle } = measuring;
  scan(staging[0], start, 1, end - start, anchor * scale, scale, NO_DISTANCES, 0);
  scan(staging[1], start + chunk - 1, -1, chunk - 1, anchor * scale, scale, middle, 4 * chunk + 4);
  join(space, start, end, chunk, measuring);
}

/**
 * Writes the variance of each window, or its root, and Infinity where a step is not finite.
 * `crate/src/windows/variances.rs` has the bound on the error.
 */
export function slideVariances(
  space: Workspace,
  length: number,
  chunk: number,
  measuring: Measuring,
): void {
  if (space.kernels) {
    space.kernels.slideVariances(length, chunk, measuring);
    return;
  }
  if (ends.length < 8 * chunk + 4) ends = new Float64Array(8 * chunk + 4);
  const entering = space.staging[0];
  const leaving = space.staging[1];
  const { anchor } = measuring;
  for (let start = 0; start < length; start += chunk) {
    const end = start + chunk;
    if (!Number.isNaN(anchor)) {
      measureChunk(space, start, end, chunk, anchor, measuring);
      continue;
    }
    let first = start;
    while (first < end && Number.isNaN(entering[first])) first++;
    if (first < end) measureChunk(space, start, end, chunk, entering[first]!, measuring);
    if (first === start) continue;
    // The windows before the first number to enter hold the last one to leave.
    let last = end - 1;
    while (last > start && Number.isNaN(leaving[last])) last--;
    measureChunk(space, start, first, chunk, leaving[last]!, measuring);
  }
}
