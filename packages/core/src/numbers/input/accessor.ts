import { Fault } from "../../binding/fault.ts";
import { suggestName } from "../../values/nearest-name.ts";
import type { Fields } from "../../values/objects.ts";
import { preview, quote } from "../../values/preview.ts";
import { isMissing } from "./sources.ts";

type Pick = (item: unknown, index: number) => unknown;

/** What `by` may be. */
export type By = string | number | Pick;

/** `Number` alone would read a missing value as 0. */
function toNumber(item: unknown): unknown {
  return isMissing(item) ? item : Number(item);
}

/** It would read blank text as 0 too. */
function toNumberUnlessBlank(item: unknown): unknown {
  return typeof item === "string" && !item.trim() ? null : toNumber(item);
}

/** Gets the values out of the items of one input, each only once. */
export class Accessor {
  /** The next item's place among all the values. */
  place = 0;
  /** The value at which `copy` stopped. */
  rejected: unknown = undefined;
  private readonly by: By;
  private hasField = false;
  /** An item that lacked the field. */
  private lacking: unknown = undefined;

  constructor(
    /** The option's name, for errors. */
    private readonly name: string,
    by: By,
    skipsMissing: boolean,
  ) {
    this.by = by !== Number ? by : skipsMissing ? toNumberUnlessBlank : toNumber;
  }

  /** The value of the next item. */
  pick(item: unknown): unknown {
    const { by } = this;
    if (typeof by === "function") return by(item, this.place++);
    if (isMissing(item)) return undefined;
    const value = (item as Fields)[by];
    this.hasField ||= value !== undefined || by in Object(item);
    if (!this.hasField) this.lacking = item;
    return value;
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
    const { by, place } = this;
    const shift = at - start;
    let index = start;
    // A loop for each kind, as a value that may come from either would be boxed.
    if (typeof by === "function") {
      for (; index < end; index++) {
        const value = by(items[index], place + index - start);
        if (typeof value === "number") target[index + shift] = value;
        else if (keepsMissing && isMissing(value)) target[index + shift] = NaN;
        else return this.stopAt(index, value);
      }
      this.place += end - start;
      return end;
    }
    for (; index < end; index++) {
      // Only until the field is found does `pick` have more to do.
      const item = items[index];
      if (this.hasField && !isMissing(item)) {
        const value = (item as Fields)[by];
        if (typeof value === "number") target[index + shift] = value;
        else if (keepsMissing && isMissing(value)) target[index + shift] = NaN;
        else return this.stopAt(index, value);
        continue;
      }
      const value = this.pick(item);
      if (typeof value !== "number" && !(keepsMissing && isMissing(value)))
        return this.stopAt(index, value);
      target[index + shift] = value ?? NaN;
    }
    return end;
  }

  private stopAt(index: number, value: unknown): number {
    this.rejected = value;
    return index;
  }

  /** Follows "at index 3" in the error for a value that is no number. */
  label(): string {
    const { by } = this;
    return typeof by === "function" ? ` from ${quote(this.name)}` : ` in its field ${preview(by)}`;
  }

  /** Throws if every item so far has lacked the field. `where` starts the message. */
  checkSpelling(where: string): void {
    const { name, by, lacking } = this;
    if (this.hasField || lacking === undefined) return;
    const hint = suggestName(String(by), Object.keys(lacking as object).slice(0, 12));
    const reason = `${quote(name)} names the field ${preview(by)}, which ${preview(lacking)} lacks`;
    throw new Fault("type", name, () => where + reason + hint);
  }
}
