import { allocate } from "../../input/buffer.ts";
import { countWindows } from "../../kernels/counts.ts";
import type { Workspace } from "../../kernels/kernels.ts";
import { BLOCK_LENGTH, copyDoubles, fill } from "../../kernels/typed.ts";
import type { Counting } from "../../kernels/window-settings.ts";
import type { Series, Windowing } from "./series.ts";

/** Writes the entries for the block that its `Windows` is at. */
export interface Roller {
  roll(): void;
}

/** The kernels read up to this many places at a time. */
const GROUP = 8;

/**
 * Moves a window over an input, a block at a time, for a `Roller`. For each place in the block,
 * the first staging area has the value that enters and the second the one that leaves, or NaN for none.
 *
 * A block is a whole number of chunks. A chunk is as long as the window, or else is a block, one of the
 * pieces of a longer window. So what leaves in a chunk is just what entered in an earlier one.
 */
export class Windows implements Series {
  readonly window: number;
  readonly counting: Counting;
  /** That of the block. Past it, NaN fills the last chunk, and a little more. */
  length = 0;
  chunk = 0;
  /** Which piece of a long window the block is, or -1. */
  piece = -1;
  /** The chunks that are yet to leave, by their turn. */
  readonly #held: Float64Array[] = [];
  readonly #roller: Roller;

  /** `divisor` is that of `Counting`. */
  constructor(
    readonly space: Workspace,
    readonly windowing: Windowing,
    divisor: number,
    createRoller: (windows: Windows) => Roller,
  ) {
    const { window, fewest, most } = windowing;
    this.window = window;
    this.counting = { count: 0, fewest, most, divisor };
    this.#roller = createRoller(this);
  }

  sizeAt(start: number): number {
    const { window } = this;
    return window > BLOCK_LENGTH
      ? Math.min(BLOCK_LENGTH, window - (start % window))
      : BLOCK_LENGTH - (BLOCK_LENGTH % window);
  }

  roll(values: Float64Array, length: number, start: number): Float64Array {
    const { window, space, counting } = this;
    const size = this.sizeAt(start);
    const isLong = window > BLOCK_LENGTH;
    const turn = isLong ? (start % window) / BLOCK_LENGTH : 0;
    this.length = length;
    // A short input costs no more for a long window.
    this.chunk = Math.min(window, start > 0 ? size : length);
    this.piece = isLong && this.chunk === size ? turn : -1;
    this.#layOut(values, turn, length === size);
    counting.count = countWindows(space, length, start, counting);
    this.#roller.roll();
    return space.output;
  }

  close(): void {}

  /** `turn` counts the blocks since a long window last began. */
  #layOut(values: Float64Array, turn: number, isFull: boolean): void {
    const { length, chunk } = this;
    const entering = this.space.staging[0];
    const leaving = this.space.staging[1];
    const end = Math.ceil(length / chunk) * chunk;
    if (values !== entering) copyDoubles(values, 0, length, entering, 0);
    // The twins read one place past an odd block.
    const padded = end + (this.space.kernels ? GROUP : 1);
    fill(entering, NaN, length, padded);
    if (this.window < Infinity) this.#exchange(turn, end, isFull);
    else if (turn === 0) fill(leaving, 0, 0, end);
    fill(leaving, NaN, end, padded);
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
