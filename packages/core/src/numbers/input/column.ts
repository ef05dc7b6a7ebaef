// A column is a source whose values lie in buffers, but perhaps in several, with nulls, or in a form that no kernel reads.

import { blankNulls } from "../kernels/columns.ts";
import type { Workspace } from "../kernels/kernels.ts";
import type { Typed } from "../kernels/typed.ts";

export type Loops = Pick<Workspace, "kernels">;

/** One stretch of a column. */
export interface Chunk {
  readonly length: number;
  /** Its values, if they can be read where they lie. */
  readonly plain: Typed | undefined;
  /** As `copyList`. */
  copy(
    loops: Loops,
    start: number,
    end: number,
    target: Float64Array,
    at: number,
    keepsMissing: boolean,
  ): number;
  /** The value at which `copy` stopped. */
  rejectedAt(index: number): unknown;
}

/** How a buffer holds its values. */
export interface Encoding {
  /** The buffer, if a kernel can read it. */
  readonly plain: Typed | undefined;
  /** Writes the values to `target[at..]`. False if one is an integer that is not safe. */
  decode(loops: Loops, start: number, end: number, target: Float64Array, at: number): boolean;
  /** For an encoding that can give false. */
  integerAt?(index: number): bigint;
}

/** A bit for each value from the `first` on, which is 0 for a null. */
export interface Validity {
  readonly bitmap: Uint8Array;
  readonly first: number;
}

export class BufferChunk implements Chunk {
  readonly plain: Typed | undefined;
  readonly #encoding: Encoding;
  readonly #validity: Validity | undefined;

  constructor(
    readonly length: number,
    encoding: Encoding,
    validity?: Validity,
  ) {
    this.plain = validity ? undefined : encoding.plain;
    this.#encoding = encoding;
    this.#validity = validity;
  }

  copy(
    loops: Loops,
    start: number,
    end: number,
    target: Float64Array,
    at: number,
    keepsMissing: boolean,
  ): number {
    const validity = this.#validity;
    let stop = validity && !keepsMissing ? start : end;
    while (stop < end && !this.#isNull(stop)) stop++;
    const areSafe = this.#encoding.decode(loops, start, stop, target, at);
    if (validity && keepsMissing)
      blankNulls(loops, validity.bitmap, validity.first + start, stop - start, target, at);
    // Under a null there may be anything, so only now is it known which integer to blame.
    for (let index = areSafe ? stop : start; index < stop; index++)
      if (Math.abs(target[at + index - start]!) > Number.MAX_SAFE_INTEGER) return index;
    return stop;
  }

  rejectedAt(index: number): unknown {
    return this.#isNull(index) ? null : this.#encoding.integerAt!(index);
  }

  #isNull(index: number): boolean {
    if (!this.#validity) return false;
    const bit = this.#validity.first + index;
    return (this.#validity.bitmap[Math.floor(bit / 8)]! & (1 << (bit % 8))) === 0;
  }
}

export class Column {
  readonly length: number;
  /** The index of each chunk's first value. */
  readonly starts: readonly number[];

  /** There is at least one. */
  constructor(readonly chunks: readonly Chunk[]) {
    let end = 0;
    this.starts = chunks.map(({ length }) => {
      end += length;
      return end - length;
    });
    this.length = end;
  }

  /** Replaces each of some ascending indexes with the value there, or with NaN for a null. */
  lookUp(indexes: Float64Array): void {
    const { chunks, starts } = this;
    const loops = { kernels: undefined };
    for (let at = 0, turn = 0; at < indexes.length; at++) {
      while (indexes[at]! >= starts[turn]! + chunks[turn]!.length) turn++;
      const index = indexes[at]! - starts[turn]!;
      chunks[turn]!.copy(loops, index, index + 1, indexes, at, true);
    }
  }
}
