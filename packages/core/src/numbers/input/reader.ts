import { Fault } from "../../binding/fault.ts";
import { isArray } from "../../values/objects.ts";
import { preview, quote } from "../../values/preview.ts";
import { type Kernels, READ_AHEAD } from "../kernels/kernels.ts";
import { BLOCK_LENGTH, kindOf, type Typed } from "../kernels/typed.ts";
import type { Accessor } from "./accessor.ts";
import { copyAny, copyNumbers, copyUnboxed, isUnboxed } from "./copy-array.ts";
import { hintFor } from "./hints.ts";
import { SHORT_LENGTH } from "./short.ts";
import { isCollection, listOf } from "./sources.ts";

/** What becomes of `null`, `undefined` and holes: an error, left out along with NaN, or read as NaN. */
export type Missing = "reject" | "skip" | "keep";

export interface Input {
  /** The parameter's name, for errors. */
  readonly name: string;
  /** Numbers and collections of them. */
  readonly sources: readonly unknown[];
  readonly missing: Missing;
  readonly by: Accessor | undefined;
}

/** Shorter arrays are gathered into blocks, as a kernel's call has a fixed cost. */
const MIN_WHOLE_LENGTH = 64;

function hasNumber(values: Typed): boolean {
  let index = 0;
  while (index < values.length && Number.isNaN(values[index])) index++;
  return index < values.length;
}

/** Checks the values of an input, and hands them out in blocks. It throws a `Fault` for a bad one. */
export class BlockReader {
  private opened = 0;
  /** The source being read: one of these four, or none. */
  private items: ArrayLike<unknown> | undefined = undefined;
  private array: readonly unknown[] | undefined = undefined;
  private typed: Float64Array | undefined = undefined;
  private iterator: Iterator<unknown> | undefined = undefined;
  private typedName = "";
  private copyArray = copyNumbers;
  private offset = 0;
  /** The index that `by` gets, counted over all the sources. */
  private picked = 0;
  private staged = 0;

  constructor(
    private readonly input: Input,
    private readonly kernels: Kernels,
    private readonly staging: Float64Array,
  ) {}

  /** Every block but the last is full. It lasts until the next call. */
  next(): Float64Array | undefined {
    return this.read(false) as Float64Array | undefined;
  }

  /**
   * For work that no split can change. A long typed array comes whole and as it is, with any NaN
   * that is to be skipped still in it, though never with nothing else.
   */
  nextPart(): Typed | undefined {
    return this.read(true);
  }

  private read(takesWhole: boolean): Typed | undefined {
    const { staging, input } = this;
    if (this.staged > BLOCK_LENGTH) staging.copyWithin(0, BLOCK_LENGTH, this.staged);
    this.staged = Math.max(0, this.staged - BLOCK_LENGTH);

    while (this.staged < BLOCK_LENGTH) {
      const { typed } = this;
      if (typed && takesWhole && typed.length >= MIN_WHOLE_LENGTH && kindOf(typed)) {
        if (this.staged > 0) break;
        this.typed = undefined;
        if (input.missing !== "skip" || hasNumber(typed)) return typed;
      } else if (typed) {
        const block = this.readTyped(typed);
        if (block) return block;
      } else if (this.array) this.readArray(this.array);
      else if (this.items) this.readItems(this.items, input.by!);
      else if (this.iterator) this.readIterator(this.iterator);
      else if (this.opened < input.sources.length) this.open(input.sources[this.opened++]);
      else {
        // With missing values skipped, a misspelt field would give no values in silence.
        const misspelling = input.by?.findMisspelling();
        if (misspelling) throw misspelling;
        break;
      }
    }
    return this.staged > 0 ? staging.subarray(0, Math.min(this.staged, BLOCK_LENGTH)) : undefined;
  }

  /** Lets an iterator that was not read to its end clean up, as `for...of` would. */
  close(): void {
    try {
      this.iterator?.return?.();
    } catch {
      // The error that stopped the reading is the one to report.
    }
  }

  private open(source: unknown): void {
    this.offset = 0;
    if (!isCollection(source)) {
      this.picked++;
      this.stage(source, -1);
      return;
    }
    const list = listOf(source);
    if (!list) this.iterator = source[Symbol.iterator]();
    else if (this.input.by && list.length > 0) this.items = list;
    else if (isArray(list)) this.openArray(list);
    else this.openTyped(list as Float64Array);
  }

  private openArray(array: readonly unknown[]): void {
    this.array = array;
    const isLong = array.length > SHORT_LENGTH;
    const mayLack = this.input.missing !== "reject";
    // Holes would slow the fastest loop down for good.
    if (isLong && isUnboxed(array) && !(mayLack && array.includes(undefined)))
      this.copyArray = copyUnboxed;
    else this.copyArray = isLong || mayLack ? copyAny : copyNumbers;
  }

  private openTyped(typed: Float64Array): void {
    this.typedName = typed[Symbol.toStringTag];
    if (typed.length === 0) {
      try {
        typed.keys();
      } catch {
        throw this.fault(`is a ${this.typedName} whose buffer is detached or has shrunk`, "");
      }
    } else if (typeof typed[0] === "bigint") this.stage(typed[0], 0);
    else this.typed = typed;
  }

  /** Gives a block where it can be used as it lies; otherwise stages values. */
  private readTyped(typed: Float64Array): Float64Array | undefined {
    const { staging, staged, offset, kernels, input } = this;
    const dropsNaN = input.missing === "skip" && this.typedName.startsWith("Float");
    const room = Math.max(BLOCK_LENGTH - staged, dropsNaN ? READ_AHEAD : 0);
    const end = Math.min(typed.length, offset + room);
    const part = end - offset === typed.length ? typed : typed.subarray(offset, end);
    this.offset = end;
    if (end === typed.length) this.typed = undefined;

    const isWholeBlock =
      staged === 0 && (part.length === BLOCK_LENGTH || this.opened === input.sources.length);
    if (isWholeBlock && !dropsNaN && this.typedName === "Float64Array" && part.length > 0) {
      return kernels.load(part, staging);
    }
    staging.set(part, staged);
    this.staged += dropsNaN
      ? kernels.dropNaN(staging.subarray(staged, staged + part.length))
      : part.length;
    return undefined;
  }

  private readArray(array: readonly unknown[]): void {
    const { staging, staged, offset } = this;
    const { missing } = this.input;
    const room = Math.max(BLOCK_LENGTH - staged, missing === "skip" ? READ_AHEAD : 0);
    const end = Math.min(array.length, offset + room);
    this.offset = this.copyArray(array, offset, end, staging, staged, missing !== "reject");
    const copied = this.offset - offset;
    this.staged +=
      missing === "skip" ? this.kernels.dropNaN(staging.subarray(staged, staged + copied)) : copied;
    if (this.offset < end) this.stage(array[this.offset], this.offset++);
    if (this.offset >= array.length) this.array = undefined;
  }

  private readItems(items: ArrayLike<unknown>, by: Accessor): void {
    const { offset, staged } = this;
    // `by` may have shortened the list.
    const end = Math.max(offset, Math.min(items.length, offset + BLOCK_LENGTH - staged));
    this.offset = by.copy(items, offset, end, this.staging, staged, this.picked);
    this.staged += this.offset - offset;
    if (this.offset < end) this.stage(by.stray, this.offset++);
    this.picked += this.offset - offset;
    if (this.offset >= items.length) this.items = undefined;
  }

  private readIterator(iterator: Iterator<unknown>): void {
    const pick = this.input.by?.pick;
    while (this.staged < BLOCK_LENGTH) {
      // An iterator that throws or ends is not closed.
      this.iterator = undefined;
      const step = iterator.next();
      if (step.done) return;
      this.iterator = iterator;
      this.stage(pick ? pick(step.value, this.picked++) : step.value, this.offset++);
    }
  }

  /** `index` is -1 for a value that is an argument itself. */
  private stage(value: unknown, index: number): void {
    const { missing, by, sources } = this.input;
    const isMissing = value === null || value === undefined;
    if (typeof value === "number" || (isMissing && missing !== "reject")) {
      const number = value ?? NaN;
      if (missing !== "skip" || !Number.isNaN(number)) this.staging[this.staged++] = number;
      return;
    }
    const label = index < 0 ? "" : (by?.label ?? "");
    const misspelling = index >= 0 && by?.findMisspelling();
    if (misspelling)
      throw new Fault("type", "by", (show) => `at index ${index}, ${misspelling.reason(show)}`);
    throw this.fault(
      `${label}must be a number, got ${preview(value)}${hintFor(value, sources)}`,
      `at index ${index < 0 ? this.opened - 1 : index} `,
      index < 0,
    );
  }

  private fault(problem: string, at: string, isArgument = false): Fault {
    const { name, sources } = this.input;
    const argument =
      sources.length > 1 && !isArgument ? `${at ? "of" : "in"} argument ${this.opened} ` : "";
    return new Fault("type", name, () => `${quote(name)} ${at}${argument}${problem}`);
  }
}
