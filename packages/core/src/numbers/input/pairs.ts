import { quote } from "../../values/preview.ts";
import { rangeFault } from "../declare/define.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { BLOCK_LENGTH } from "../kernels/typed.ts";
import { keepingPlaces } from "./blocks.ts";
import { BlockReader, type Input } from "./reader.ts";
import { withKernelsFor } from "./sources.ts";

export type VisitPair = (a: Float64Array, b: Float64Array, kernels: Kernels) => void;

/** Reads two inputs in step. A value that is to be skipped stays as NaN, to take its partner with it. */
export function visitPairs(a: Input, b: Input, kernels: Kernels, visit: VisitPair): void {
  const left = new BlockReader(keepingPlaces(a), kernels, kernels.staging[0]);
  const right = new BlockReader(keepingPlaces(b), kernels, kernels.staging[1]);
  try {
    for (let read = 0; ; ) {
      const ours = left.next();
      const theirs = right.next();
      const [aLength, bLength] = [read + (ours?.length ?? 0), read + (theirs?.length ?? 0)];
      if (aLength !== bLength) {
        const shorter = `${quote((aLength < bLength ? a : b).name)} ends after ${Math.min(aLength, bLength)} values`;
        throw rangeFault(b.name, `must have the same length as ${quote(a.name)}, but ${shorter}`);
      }
      if (!ours || !theirs) return;
      visit(ours, theirs, kernels);
      read = aLength;
    }
  } finally {
    left.close();
    right.close();
  }
}

/** Gathers the pairs that hold no NaN into full blocks, so that skipping gives the bits that filtering does. */
class WholePairs {
  private left = new Float64Array(0);
  private right = new Float64Array(0);
  private length = 0;

  constructor(private readonly visit: VisitPair) {}

  add(a: Float64Array, b: Float64Array, kernels: Kernels): void {
    if (this.left.length === 0) {
      // Only a full block can have others after it.
      const room = a.length < BLOCK_LENGTH ? a.length : 2 * BLOCK_LENGTH;
      [this.left, this.right] = [new Float64Array(room), new Float64Array(room)];
    }
    const { left, right } = this;
    let { length } = this;
    for (let index = 0; index < a.length; index++) {
      const x = a[index]!;
      const y = b[index]!;
      left[length] = x;
      right[length] = y;
      length += +!Number.isNaN(x) & +!Number.isNaN(y);
    }
    this.length = length;
    if (length >= BLOCK_LENGTH) this.flush(kernels);
  }

  flush(kernels: Kernels): void {
    const { left, right, length } = this;
    const count = Math.min(length, BLOCK_LENGTH);
    const [a, b] = [left, right].map((side, index) =>
      kernels.load(side.subarray(0, count), kernels.staging[index]!),
    );
    if (count > 0) this.visit(a!, b!, kernels);
    for (const side of [left, right]) side.copyWithin(0, count, length);
    this.length -= count;
  }
}

/** Visits the pairs that are not to be skipped. `prepare` sees all of them first, and gives the left block. */
export function forEachPair(
  a: Input,
  b: Input,
  visit: VisitPair,
  prepare = (left: Float64Array, _right: Float64Array, _: Kernels) => left,
): void {
  withKernelsFor({ sources: [...a.sources, ...b.sources], by: a.by }, (kernels) => {
    const whole = a.missing === "skip" ? new WholePairs(visit) : undefined;
    visitPairs(a, b, kernels, (given, right) => {
      const left = prepare(given, right, kernels);
      if (whole) whole.add(left, right, kernels);
      else visit(left, right, kernels);
    });
    whole?.flush(kernels);
  });
}
