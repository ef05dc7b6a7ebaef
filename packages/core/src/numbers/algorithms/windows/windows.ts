import { allocate, GrowableBuffer } from "../../input/buffer.ts";
import type { Reader } from "../../input/reader.ts";
import { estimateLength } from "../../input/sources.ts";
import { countWindows } from "../../kernels/counts.ts";
import type { Workspace } from "../../kernels/kernels.ts";
import { BLOCK_LENGTH, copyDoubles, fill } from "../../kernels/typed.ts";
import type { Counting } from "../../kernels/window-settings.ts";

/** Writes the entries for the block that its `Windows` is at. */
export interface Roller {
  roll(): void;
}

/** The kernels read up to this many places at a time. */
const GROUP = 8;

/**
 * Moves a window over an input, a block at a time, and gathers the entries. For each place in the block,
 * the first staging area has the value that enters and the second the one that leaves, or NaN for none.
 *
 * A block is a whole number of chunks. A chunk is as long as the window, or else is a block, one of the
 * pieces of a longer window. So what leaves in a chunk is just what entered in an earlier one.
 */
export class Windows {
  readonly space: Workspace;
  /** That of the block. Past it, NaN fills the last chunk, and a group more. */
  length = 0;
  chunk = 0;
  /** Which piece of a long window the block is, or -1. */
  piece = -1;
  /** The chunks that are yet to leave, by their turn. */
  readonly #held: Float64Array[] = [];
  readonly #entries: GrowableBuffer;
  readonly #reader: Reader;
  /** So many of the first values get no entry. */
  readonly #unfilled: number;

  constructor(
    reader: Reader,
    /** A window of Infinity starts out full of zeros, and only they leave. Its count goes down from 0. */
    readonly window: number,
    unfilled: number,
    readonly counting: Counting,
  ) {
    this.#reader = reader;
    this.#unfilled = unfilled;
    reader.keepsPlaces = true;
    this.space = reader.space;
    this.#entries = new GrowableBuffer(Math.max(0, estimateLength(reader.sources) - unfilled));
  }

  /** Takes the entries of the last block from the output, and moves to the next, if there is one. */
  next(): boolean {
    const { window, space, counting } = this;
    const reader = this.#reader;
    const dropped = Math.max(0, this.#unfilled - reader.start);
    if (dropped < this.length) this.#entries.append(space.output, this.length - dropped, dropped);

    const start = reader.start + this.length;
    const isLong = window > BLOCK_LENGTH;
    const offset = isLong ? start % window : 0;
    const size = isLong
      ? Math.min(BLOCK_LENGTH, window - offset)
      : BLOCK_LENGTH - (BLOCK_LENGTH % window);
    if (!reader.next(size)) return false;
    this.length = reader.length;
    // A short input costs no more for a long window.
    this.chunk = Math.min(window, start > 0 ? size : this.length);
    this.piece = isLong && this.chunk === size ? offset / BLOCK_LENGTH : -1;
    this.#layOut(offset / BLOCK_LENGTH, this.length === size);
    counting.count = countWindows(space, this.length, start, counting);
    return true;
  }

  /** `undefined` for no values. */
  toResult(): Float64Array | undefined {
    return this.#reader.start > 0 ? this.#entries.toResult() : undefined;
  }

  /** `turn` counts the blocks since a long window last began. */
  #layOut(turn: number, isFull: boolean): void {
    const { length, chunk } = this;
    const { values } = this.#reader;
    const entering = this.space.staging[0];
    const leaving = this.space.staging[1];
    const end = Math.ceil(length / chunk) * chunk;
    if (values !== entering) entering.set(values);
    fill(entering, NaN, length, end + GROUP);
    if (this.window < Infinity) this.#exchange(turn, end, isFull);
    else if (turn === 0) fill(leaving, 0, 0, end);
    fill(leaving, NaN, end, end + GROUP);
  }

  /** Each chunk up to `end` sees an earlier one leave, and the last is held until its own turn comes. */
  #exchange(turn: number, end: number, isFull: boolean): void {
    const { chunk } = this;
    const held = this.#held;
    const entering = this.space.staging[0];
    const leaving = this.space.staging[1];
    if (turn < held.length) leaving.set(held[turn]!);
    else fill(leaving, NaN, 0, chunk);
    copyDoubles(entering, 0, end - chunk, leaving, chunk);
    if (!isFull) return;
    held[turn] ??= allocate(chunk);
    copyDoubles(entering, end - chunk, chunk, held[turn]!, 0);
  }
}
