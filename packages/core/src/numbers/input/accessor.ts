import { amend, remarkFault } from "../../faults/fault.ts";
import { nearestName } from "../../values/nearest-name.ts";
import type { Fields } from "../../values/objects.ts";
import { preview, quote } from "../../values/preview.ts";
import { type ArrowSource, chunksOf } from "./arrow.ts";
import type { Chunk } from "./column.ts";
import { isMissing, standIn } from "./sources.ts";

type Pick = (item: unknown, index: number) => unknown;

/** What `by` may be. */
export type By = string | number | Pick;

/** `Number` alone would read a missing value as 0. */
function toNumber(item: unknown): unknown {
  return isMissing(item) ? item : Number(item);
}

/** It would read blank text as 0 too. An object that gives NaN is not missing, so it is left to be refused. */
function toNumberOrGap(item: unknown): unknown {
  if (typeof item === "string" && !item.trim()) return null;
  const number = toNumber(item);
  return Number.isNaN(number) && Object(item) === item ? item : number;
}

/** Gets the values out of the items of one input, each only once. */
export class Accessor {
  /** The next item's place among all the values. */
  #place = 0;
  /** The value at which `copy` stopped. */
  rejected: unknown = undefined;
  readonly #by: By;
  #hasField = false;
  /** An item that lacked the field. */
  #lacking: unknown = undefined;
  /** The option's name, for errors. */
  readonly name: string;

  constructor(name: string, by: By, skipsMissing: boolean) {
    this.name = name;
    this.#by = by !== Number ? by : skipsMissing ? toNumberOrGap : toNumber;
  }

  /** The value of the next item. */
  pick(item: unknown): unknown {
    const by = this.#by;
    if (typeof by === "function") return by(item, this.#place++);
    if (isMissing(item)) return undefined;
    const value = (item as Fields)[by];
    this.#note(item, value);
    return value;
  }

  /** An argument that is no collection stays a value. */
  passOver(_value: unknown): void {
    this.#place++;
  }

  /** The values that it would pick from an Arrow table, if they lie in a column. */
  chunksOf(source: ArrowSource): Chunk[] | undefined {
    const by = this.#by;
    const chunks = typeof by === "function" ? undefined : chunksOf(source, String(by));
    this.#hasField ||= !!chunks;
    return chunks;
  }

  /** As `copyList`, of the items' values. */
  copy(
    items: ArrayLike<unknown>,
    start: number,
    end: number,
    target: Float64Array,
    at: number,
    keepsMissing: boolean,
  ): number {
    const by = this.#by;
    const shift = at - start;
    for (let index = start; ; index++) {
      index =
        typeof by === "function"
          ? this.#copyPicked(items, by, index, end, target, shift)
          : this.#copyField(items, by, index, end, target, shift);
      const number = index < end ? standIn(this.rejected, keepsMissing) : undefined;
      if (number === undefined) return index;
      target[index + shift] = number;
    }
  }

  // These two stop at the first value that is no number. They take most of a call's time.

  #copyPicked(
    items: ArrayLike<unknown>,
    by: Pick,
    start: number,
    end: number,
    target: Float64Array,
    shift: number,
  ): number {
    const first = this.#place - start;
    let index = start;
    for (; index < end; index++) {
      const value = by(items[index], first + index);
      if (typeof value !== "number") {
        this.rejected = value;
        break;
      }
      target[index + shift] = value;
    }
    this.#place = first + Math.min(index + 1, end);
    return index;
  }

  #copyField(
    items: ArrayLike<unknown>,
    by: string | number,
    start: number,
    end: number,
    target: Float64Array,
    shift: number,
  ): number {
    let index = start;
    this.rejected = undefined;
    for (; index < end; index++) {
      const item = items[index];
      if (item === null || item === undefined) break;
      const value = (item as Fields)[by];
      if (typeof value !== "number") {
        this.rejected = value;
        this.#note(item, value);
        break;
      }
      target[index + shift] = value;
    }
    if (index > start) this.#hasField = true;
    return index;
  }

  #note(item: unknown, value: unknown): void {
    this.#hasField ||= value !== undefined || (this.#by as string) in Object(item);
    if (!this.#hasField) this.#lacking = item;
  }

  /** False where the items are the values themselves. */
  isPicking(): boolean {
    return true;
  }

  /** Follows "at index 3" in the error for a value that is no number. */
  origin(): string {
    const by = this.#by;
    if (!this.isPicking()) return "";
    return typeof by === "function" ? ` from ${quote(this.name)}` : ` in its field ${preview(by)}`;
  }

  /** Throws if every item so far has lacked the field. `index` is where that has stopped the reading. */
  checkSpelling(index?: number): void {
    const by = this.#by;
    const lacking = this.#lacking;
    if (this.#hasField || lacking === undefined) return;
    const where = index === undefined ? "" : `at index ${index}, `;
    const parts = [`${where}${quote(this.name)} names the field `, ", which ", " lacks"];
    const fault = remarkFault("type", [this.name], { parts, values: [by, lacking] });
    const known = Object.keys(lacking as object).slice(0, 12);
    const typo = { name: String(by), known, fold: undefined };
    const mayBeMeant = index === undefined && !nearestName(typo.name, known);
    const hint = mayBeMeant
      ? `; a function for ${quote(this.name)} allows a field that no item has`
      : "";
    throw amend(fault, { typo, hint });
  }
}
