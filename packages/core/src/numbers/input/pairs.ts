import { quote } from "../../values/preview.ts";
import { wholePairs } from "../kernels/elementwise.ts";
import type { Workspace } from "../kernels/kernels.ts";
import { BLOCK_LENGTH, copyDoubles } from "../kernels/typed.ts";
import { allocate } from "./buffer.ts";
import { rangeFault } from "./faults.ts";
import type { Reader } from "./reader.ts";

/** Reads two inputs in step. A value that is to be skipped takes its partner with it. */
export class Pairs {
  /** After `next`, the first `length` of these are a block of each side. */
  left: Float64Array = undefined!;
  right: Float64Array = undefined!;
  length = 0;
  readonly space: Workspace;
  /** Where whole pairs wait for a block to fill, and how many do. */
  #waiting: readonly [Float64Array, Float64Array] | undefined = undefined;
  #waitingCount = 0;

  /** The readers have the same workspace, and a staging area each. */
  constructor(
    readonly first: Reader,
    readonly second: Reader,
  ) {
    this.space = first.space;
    first.keepsPlaces = second.keepsPlaces = true;
  }

  /** Moves both readers on, by a block or a part. What is to be skipped is still there, as NaN. */
  step(byParts = false): boolean {
    const { first: a, second: b } = this;
    const hasValues = byParts ? a.nextPart() : a.next();
    if (byParts) b.nextPart();
    else b.next();
    if (a.length === b.length) return hasValues;
    const { name, start, length } = a.length < b.length ? a : b;
    const shorter = `${quote(name)} ends after ${start + length} values`;
    throw rangeFault(b.name, `must have the same length as ${quote(a.name)}, but ${shorter}`);
  }

  /** Moves to the next block of pairs. They are full, so that skipping gives the bits that filtering does. */
  next(): boolean {
    const { first: a, second: b } = this;
    if (a.skipsMissing) return this.#nextWhole();
    const hasValues = this.step();
    this.left = a.values;
    this.right = b.values;
    this.length = a.length;
    return hasValues;
  }

  /** As that of a `Reader`. */
  startsWithOnlyBlock(): boolean {
    return this.next() && this.length < BLOCK_LENGTH;
  }

  close(): void {
    this.first.close();
    this.second.close();
  }

  #nextWhole(): boolean {
    if (this.#waitingCount > this.length)
      for (const side of this.#waiting!) side.copyWithin(0, this.length, this.#waitingCount);
    this.#waitingCount -= this.length;
    while (this.#waitingCount < BLOCK_LENGTH && this.step()) this.#keepWhole();
    this.length = Math.min(this.#waitingCount, BLOCK_LENGTH);
    if (this.length === 0) return false;
    this.left = this.#loadSide(0);
    this.right = this.#loadSide(1);
    return true;
  }

  #loadSide(side: 0 | 1): Float64Array {
    const waiting = this.#waiting![side];
    const staging = this.space.staging[side];
    const { kernels } = this.space;
    return kernels && waiting !== staging
      ? kernels.load(waiting.subarray(0, this.length), staging)
      : waiting;
  }

  #keepWhole(): void {
    const { first: a, second: b } = this;
    // A first block that is not full is the only one, so it needs no room of its own.
    this.#waiting ??=
      a.length < BLOCK_LENGTH
        ? this.space.staging
        : [allocate(2 * BLOCK_LENGTH), allocate(2 * BLOCK_LENGTH)];
    const [left, right] = this.#waiting;
    const count = wholePairs(this.space, a.values, b.values, a.length);
    copyDoubles(this.space.output, 0, count, left, this.#waitingCount);
    copyDoubles(this.space.divisors, 0, count, right, this.#waitingCount);
    this.#waitingCount += count;
  }
}
