import { Fault } from "../../binding/fault.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { BLOCK_LENGTH, KINDS, type Kind, type Typed } from "../kernels/typed.ts";
import { BlockReader, type Input } from "./reader.ts";
import { estimateLength, typedOf, withKernelsFor } from "./sources.ts";

export type Visit = (block: Float64Array, kernels: Kernels) => void;

export function visitBlocks(input: Input, kernels: Kernels, visit: Visit): number {
  const reader = new BlockReader(input, kernels, kernels.staging[0]);
  let count = 0;
  try {
    for (let block = reader.next(); block; block = reader.next()) {
      count += block.length;
      visit(block, kernels);
    }
  } finally {
    reader.close();
  }
  return count;
}

/** Reads an input once, in constant memory, and counts its values. */
export function forEachBlock(input: Input, visit: Visit): number {
  return withKernelsFor(input, (kernels) => visitBlocks(input, kernels, visit));
}

/** As `forEachBlock`, by `BlockReader.nextPart`. It tells whether there were any values. */
export function forEachPart(
  input: Input,
  visit: (values: Typed, kernels: Kernels) => void,
): boolean {
  return withKernelsFor(input, (kernels) => {
    const reader = new BlockReader(input, kernels, kernels.staging[0]);
    let hasValues = false;
    try {
      for (let part = reader.nextPart(); part; part = reader.nextPart()) {
        hasValues = true;
        visit(part, kernels);
      }
    } finally {
      reader.close();
    }
    return hasValues;
  });
}

export function allocate(length: number, kind: Kind = "Float64Array"): Float64Array {
  try {
    return new KINDS[kind](length) as Float64Array;
  } catch (cause) {
    throw new Fault(
      "range",
      "values",
      () => `there is not enough memory to hold ${length} values`,
      () => ({ cause }),
    );
  }
}

/** An array that grows as blocks are appended. */
export class Gathering {
  private store: Float64Array;
  private length = 0;

  constructor(expectedLength: number) {
    this.store = allocate(Number.isSafeInteger(expectedLength) ? expectedLength : BLOCK_LENGTH);
  }

  append(block: Float64Array): void {
    const length = this.length + block.length;
    if (length > this.store.length) {
      const grown = allocate(Math.max(length, 2 * this.store.length));
      grown.set(this.store);
      this.store = grown;
    }
    this.store.set(block, this.length);
    this.length = length;
  }

  /** With a buffer that holds nothing else, for handing out. */
  result(): Float64Array {
    return this.length === this.store.length ? this.store : this.store.slice(0, this.length);
  }

  values(): Float64Array {
    return this.length === this.store.length ? this.store : this.store.subarray(0, this.length);
  }
}

/** All the values in a new array, each block mapped first. */
export function gather(
  input: Input,
  map?: (block: Float64Array, kernels: Kernels) => Float64Array,
): Float64Array {
  const gathering = new Gathering(estimateLength(input.sources));
  forEachBlock(input, (block, kernels) => gathering.append(map ? map(block, kernels) : block));
  return map ? gathering.result() : gathering.values();
}

/** The same input, where a value that is to be skipped keeps its place as NaN. */
export function keepingPlaces(input: Input): Input {
  return input.missing === "skip" ? { ...input, missing: "keep" } : input;
}

/** The input's own array, if it is one non-empty typed array. Never write to it. */
export function borrow({ sources, by }: Input): Typed | undefined {
  const typed = sources.length === 1 && !by ? typedOf(sources[0]) : undefined;
  return typed?.length ? typed : undefined;
}

export function inputOf(values: Typed): Input {
  return { name: "values", sources: [values], missing: "reject", by: undefined };
}
