import { type Fault, ruleFault } from "../../faults/fault.ts";
import { isObject } from "../../values/objects.ts";
import { dropNaN } from "../kernels/elementwise.ts";
import { READ_AHEAD, type Workspace } from "../kernels/kernels.ts";
import { BLOCK_LENGTH, isDoubles, kindOf, partOf, type Typed } from "../kernels/typed.ts";
import type { Accessor } from "./accessor.ts";
import { type Chunk, Column } from "./column.ts";
import { copyList } from "./copy-list.ts";
import { valueFault } from "./faults.ts";
import { isDetached, typedName } from "./lists.ts";
import { openSources } from "./open.ts";
import { isCollection, listOf, standIn, workspaceFor } from "./sources.ts";

/** A shorter typed array is copied, which costs less than finding its kind. */
export const MIN_LENT_LENGTH = 64;

function hasNumber(values: Typed, length: number): boolean {
  let index = 0;
  while (index < length && Number.isNaN(values[index])) index++;
  return index < length;
}

/**
 * Checks the values of one input, and hands them out in blocks. It throws a `Fault` for a bad one.
 *
 * @example
 * while (reader.next()) use(reader.values, reader.length);
 */
export class Reader {
  /** The first `length` of these are the latest block or part. It lasts until the next. */
  values: Float64Array;
  length = 0;
  /** How many values came before it. After the last, how many there were. */
  start = 0;
  /** A value that is to be skipped stays in its place, as NaN. */
  keepsPlaces = false;

  /** Numbers, and collections of them. */
  readonly sources: readonly unknown[];
  readonly space: Workspace;
  readonly staging: Float64Array;

  /** The index of the source to read from next, that of a column's chunk, and that of the next value in either. */
  #sourceIndex = 0;
  #chunkIndex = 0;
  #offset = 0;
  /** The latest part came as it is. */
  #isWhole = false;
  #iterator: Iterator<unknown> | undefined = undefined;
  /** How many values stand in the staging area past the block. */
  #ahead = 0;

  constructor(
    /** The parameter's name, for errors. */
    readonly name: string,
    sources: readonly unknown[],
    /** NaN, `null`, `undefined` and holes are left out. Otherwise the last three are errors. */
    readonly skipsMissing: boolean,
    readonly accessor: Accessor | undefined = undefined,
    space?: Workspace,
    /** Which of the staging areas it uses. */
    area: 0 | 1 = 0,
  ) {
    this.sources = openSources(sources, accessor);
    this.space = space ?? workspaceFor(this.sources, !!accessor);
    this.staging = this.space.staging[area];
    this.values = this.staging;
  }

  /**
   * Moves to the next block, if there is one. Every block but the last is full, and none may be changed.
   * A reader that `keepsPlaces` can be asked for a shorter one.
   */
  next(size = BLOCK_LENGTH): boolean {
    return this.#read(0, size);
  }

  /**
   * For work that no split can change. A long typed array comes as it is, with any NaN that is to be
   * skipped still in it, though never with nothing else.
   */
  nextPart(maxLength = 0x3fffffff): boolean {
    return this.#read(maxLength, BLOCK_LENGTH);
  }

  /** Moves to the first block, and tells whether it is also the last. */
  startsWithOnlyBlock(): boolean {
    return this.next() && this.length < BLOCK_LENGTH;
  }

  /** Whether the latest part may hold NaN that is to be skipped. */
  hasGaps(): boolean {
    return this.skipsMissing && (this.keepsPlaces || this.#isWhole);
  }

  /** Lets an iterator that was not read to its end clean up, as `for...of` would. */
  close(): void {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    try {
      iterator?.return?.();
    } catch {
      // The error that stopped the reading is the one to report.
    }
  }

  /** With a `partLength` of 0 it reads a block. */
  #read(partLength: number, size: number): boolean {
    this.start += this.length;
    this.length = 0;
    return (
      (this.#sourceIndex < this.sources.length || this.#ahead > 0) && this.#fill(partLength, size)
    );
  }

  #fill(partLength: number, size: number): boolean {
    const { sources, staging, accessor } = this;
    const dropsNaN = this.#dropsNaN();
    // Reading ahead keeps the steps long while the last gaps of a block are filled.
    const limit = dropsNaN ? size + READ_AHEAD : size;
    let at = this.#ahead;
    if (at > 0) staging.copyWithin(0, size, size + at);

    while (at < size && this.#sourceIndex < sources.length) {
      const before = at;
      const source = sources[this.#sourceIndex];
      const chunk = source instanceof Column ? source.chunks[this.#chunkIndex] : undefined;
      const list = chunk ?? (isObject(source) ? listOf(source) : undefined);
      if (!list)
        at = isObject(source) ? this.#readIterator(source, at, limit) : this.#readOne(source, at);
      else if (list.length < MIN_LENT_LENGTH || !this.#canLend(list, chunk, partLength, size, at))
        at = chunk
          ? this.#readChunk(chunk, at, limit)
          : this.#readList(list as ArrayLike<unknown>, at, limit);
      else if (at > 0) break;
      else if (this.#lend(chunk ? chunk.plain : (list as Typed), chunk, partLength, size))
        return true;
      if (dropsNaN) at = dropNaN(this.space, staging, before, at);
    }
    // With missing values skipped, a misspelt field would give no values in silence.
    if (accessor && this.#sourceIndex === sources.length) accessor.checkSpelling();
    if (this.start > 0) this.values = staging;
    this.#isWhole = false;
    this.length = Math.min(at, size);
    this.#ahead = at - this.length;
    return at > 0;
  }

  // The next four stage values from `at`, and give the new `at`.

  #readOne(value: unknown, at: number): number {
    this.accessor?.passOver(value);
    this.staging[at] = this.#admit(value, -1);
    this.#sourceIndex++;
    return at + 1;
  }

  #readList(list: ArrayLike<unknown>, at: number, limit: number): number {
    const { staging, accessor } = this;
    const offset = this.#offset;
    // `by` may have shortened the list.
    const end = Math.max(offset, Math.min(list.length, offset + limit - at));
    const stop = accessor
      ? accessor.copy(list, offset, end, staging, at, this.skipsMissing)
      : copyList(list, offset, end, staging, at, this.skipsMissing);
    if (stop < end) throw this.#refuse(accessor ? accessor.rejected : list[stop], stop);
    if (list.length === 0) this.#checkAttached();
    this.#advance(stop, stop >= list.length);
    return at + stop - offset;
  }

  #readChunk(chunk: Chunk, at: number, limit: number): number {
    const offset = this.#offset;
    const end = Math.min(chunk.length, offset + limit - at);
    const stop = chunk.copy(this.space, offset, end, this.staging, at, this.skipsMissing);
    if (stop < end) {
      const { starts } = this.sources[this.#sourceIndex] as Column;
      throw this.#refuse(chunk.rejectedAt(stop), starts[this.#chunkIndex]! + stop);
    }
    this.#advance(stop, stop === chunk.length);
    return at + stop - offset;
  }

  #readIterator(source: object, from: number, limit: number): number {
    if (!this.#iterator && !isCollection(source)) return this.#readOne(source, from);
    const { staging, accessor } = this;
    const offset = this.#offset;
    const iterator = this.#iterator ?? (source as Iterable<unknown>)[Symbol.iterator]();
    // An iterator that throws or ends is not closed.
    this.#iterator = undefined;
    for (let at = from; at < limit; at++) {
      const step = iterator.next();
      if (step.done) {
        this.#advance(0, true);
        return at;
      }
      const item = step.value;
      if (typeof item === "number" && !accessor) staging[at] = item;
      else {
        this.#iterator = iterator;
        staging[at] = this.#admit(accessor ? accessor.pick(item) : item, offset + at - from);
        this.#iterator = undefined;
      }
    }
    this.#iterator = iterator;
    this.#offset += limit - from;
    return limit;
  }

  #isLastOfSource(): boolean {
    const source = this.sources[this.#sourceIndex];
    return !(source instanceof Column) || this.#chunkIndex === source.chunks.length - 1;
  }

  #advance(offset: number, isAtEnd: boolean): void {
    this.#offset = isAtEnd ? 0 : offset;
    if (!isAtEnd) return;
    const isLast = this.#isLastOfSource();
    this.#chunkIndex = isLast ? 0 : this.#chunkIndex + 1;
    if (isLast) this.#sourceIndex++;
  }

  #dropsNaN(): boolean {
    return this.skipsMissing && !this.keepsPlaces;
  }

  /** Whether a typed array or a chunk can be handed out as it is. */
  #canLend(
    list: { readonly length: number },
    chunk: Chunk | undefined,
    partLength: number,
    size: number,
    at: number,
  ): boolean {
    if (this.accessor && !chunk) return false;
    if (partLength > 0) return !!chunk || isDoubles(list) || !!kindOf(list);
    const endsBlock =
      list.length - this.#offset >= size ||
      (this.#sourceIndex === this.sources.length - 1 && this.#isLastOfSource());
    return at === 0 && endsBlock && !this.#dropsNaN() && isDoubles(chunk ? chunk.plain : list);
  }

  /** A chunk that has no `typed` array is decoded first. False if there was nothing but NaN to drop. */
  #lend(
    typed: Typed | undefined,
    chunk: Chunk | undefined,
    partLength: number,
    size: number,
  ): boolean {
    const { space, staging } = this;
    const offset = this.#offset;
    const isPart = partLength > 0;
    const part = typed
      ? partOf(typed as Float64Array, offset, isPart && space.kernels ? partLength : size)
      : staging;
    const length = typed ? part.length : this.#readChunk(chunk!, 0, size);
    if (typed) this.#advance(offset + length, offset + length >= typed.length);
    if (length === 0 || (this.#dropsNaN() && !hasNumber(part, length))) return false;
    this.values = (!isPart && space.kernels?.load(part, staging)) || part;
    this.length = length;
    this.#ahead = 0;
    this.#isWhole = true;
    return true;
  }

  #checkAttached(): void {
    const source = this.sources[this.#sourceIndex];
    const kind = typedName(source);
    if (!kind || !isDetached(source)) return;
    const argument = this.sources.length > 1 ? `in argument ${this.#sourceIndex + 1} ` : "";
    throw ruleFault(
      "type",
      [this.name],
      `${argument}is a ${kind} whose buffer is detached or has shrunk`,
    );
  }

  /** It throws for a value that stands for no number. */
  #admit(value: unknown, index: number): number {
    const number = typeof value === "number" ? value : standIn(value, this.skipsMissing);
    if (number === undefined) throw this.#refuse(value, index);
    return number;
  }

  #refuse(value: unknown, index: number): Fault {
    return valueFault(this, this.#sourceIndex, index, value);
  }
}

/** For one array that holds only numbers. */
export function readerOf(values: Typed | readonly number[], skipsMissing = false): Reader {
  return new Reader("values", [values], skipsMissing);
}
