// Weights that are picked from the items, in the pass that picks their values.

import { BLOCK_LENGTH, copyDoubles } from "../kernels/typed.ts";
import { plainWorkspace } from "../kernels/workspace.ts";
import { Accessor, type By } from "./accessor.ts";
import { type ArrowSource, chunksOf, itemsOf } from "./arrow.ts";
import { type Chunk, Column } from "./column.ts";
import { valueFault } from "./faults.ts";
import { Reader } from "./reader.ts";
import { standIn } from "./sources.ts";

/** For a reader that `keepsPlaces`, so that each weight has its value's place in the block. */
export class WeighingAccessor extends Accessor {
  block: Float64Array = plainWorkspace().staging[1];
  readonly #ofWeights: Accessor;
  readonly #hasBy: boolean;
  /** How many items have been weighed. */
  #count = 0;
  readonly #skipsMissing: boolean;

  constructor(by: By | undefined, weights: By, skipsMissing: boolean) {
    super("by", by ?? ((item) => item), skipsMissing);
    this.#skipsMissing = skipsMissing;
    this.#hasBy = by !== undefined;
    this.#ofWeights = new Accessor("weights", weights, skipsMissing);
  }

  override pick(item: unknown): unknown {
    const value = super.pick(item);
    this.#weigh(item);
    return value;
  }

  override passOver(value: unknown): void {
    super.passOver(value);
    if (typeof value === "number" || typeof value === "bigint") this.#weigh(value);
    else {
      this.#ofWeights.passOver(value);
      this.block[this.#count++ % BLOCK_LENGTH] = NaN;
    }
  }

  override copy(
    items: ArrayLike<unknown>,
    start: number,
    end: number,
    target: Float64Array,
    at: number,
    keepsMissing: boolean,
  ): number {
    const stop = super.copy(items, start, end, target, at, keepsMissing);
    const weighed = this.#ofWeights.copy(items, start, stop, this.block, at, keepsMissing);
    this.#count += weighed - start;
    if (weighed < stop) this.#refuse(this.#ofWeights.rejected);
    return stop;
  }

  /** Where only the values or only the weights lie in a column, the others are picked from the items. */
  override chunksOf(source: ArrowSource): Chunk[] | undefined {
    const ofValues = this.#hasBy ? super.chunksOf(source) : chunksOf(source);
    const ofWeights = this.#ofWeights.chunksOf(source);
    const known = ofValues ?? ofWeights;
    if (!known) return undefined;
    const { starts } = new Column(known);
    const picking = (turn: number, accessor: Accessor): Chunk => ({
      length: known[turn]!.length,
      plain: undefined,
      copy(_, start, end, ...into) {
        const items = itemsOf(source, starts[turn]! + start, starts[turn]! + end);
        return start + Accessor.prototype.copy.call(accessor, items, 0, items.length, ...into);
      },
      rejectedAt: () => accessor.rejected,
    });
    return known.map((_, turn) =>
      this.#weighed(
        ofValues?.[turn] ?? picking(turn, this),
        ofWeights?.[turn] ?? picking(turn, this.#ofWeights),
      ),
    );
  }

  #weighed(values: Chunk, weights: Chunk): Chunk {
    return {
      length: values.length,
      plain: undefined,
      copy: (loops, start, end, target, at, keepsMissing) => {
        const stop = values.copy(loops, start, end, target, at, keepsMissing);
        const weighed = weights.copy(loops, start, stop, this.block, at, keepsMissing);
        this.#count += weighed - start;
        if (weighed < stop) this.#refuse(weights.rejectedAt(weighed));
        return stop;
      },
      rejectedAt: (index) => values.rejectedAt(index),
    };
  }

  override isPicking(): boolean {
    return this.#hasBy;
  }

  override checkSpelling(index?: number): void {
    super.checkSpelling(index);
    this.#ofWeights.checkSpelling(index);
  }

  #weigh(item: unknown): void {
    const weight = this.#ofWeights.pick(item);
    const number = typeof weight === "number" ? weight : standIn(weight, this.#skipsMissing);
    this.block[this.#count % BLOCK_LENGTH] = number ?? this.#refuse(weight);
    this.#count++;
  }

  #refuse(weight: unknown): never {
    throw valueFault(
      { name: "weights", sources: [], accessor: this.#ofWeights },
      0,
      this.#count,
      weight,
    );
  }
}

/** It hands out the weights of the block that the reader of the values has just read. */
export class PickedWeights extends Reader {
  readonly #first: Reader;
  readonly #block: Float64Array;

  constructor(first: Reader, block: Float64Array) {
    super("weights", [], first.skipsMissing, undefined, first.space, 1);
    this.#first = first;
    this.#block = block;
  }

  override next(): boolean {
    this.start = this.#first.start;
    this.length = this.#first.length;
    if (this.#block !== this.staging) copyDoubles(this.#block, 0, this.length, this.staging, 0);
    return this.length > 0;
  }
}
