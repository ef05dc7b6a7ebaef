import { Fault } from "../../binding/fault.ts";
import { suggestName } from "../../values/nearest-name.ts";
import type { Fields } from "../../values/objects.ts";
import { preview } from "../../values/preview.ts";

/** What `by` may be. */
export type By = string | number | ((item: unknown, index: number) => unknown);

/** Gets the values out of the items of one input. */
export interface Accessor {
  /** The value of an item. `index` is its place among all the values. */
  readonly pick: (item: unknown, index: number) => unknown;
  /**
   * Writes the values of `items[start..end]` to `target[at..]`, up to the first that is NaN or no number.
   * It gives the index at which it stopped, and leaves that value in `stray`, so that none is picked twice.
   */
  readonly copy: (
    items: ArrayLike<unknown>,
    start: number,
    end: number,
    target: Float64Array,
    at: number,
    firstIndex: number,
  ) => number;
  stray: unknown;
  /** Follows "at index 3" in the error for a value that is no number. */
  readonly label: string;
  /** If every item so far has lacked the field: the fault that says so. */
  readonly findMisspelling: () => Fault | undefined;
}

/** `Number` alone would read a missing value as 0. */
function toNumber(item: unknown): unknown {
  return item === null || item === undefined ? item : Number(item);
}

function fieldAccessor(field: string | number): Accessor {
  let isFound = false;
  let lacking: object | undefined;
  const reason = () => {
    const known = Object.keys(lacking!).slice(0, 12);
    return `"by" names the field ${preview(field)}, which ${preview(lacking)} lacks${suggestName(String(field), known)}`;
  };
  const note = (item: unknown, value: unknown) => {
    if (isFound || item === null || item === undefined) return value;
    isFound = value !== undefined || field in Object(item);
    lacking = isFound ? undefined : (item as object);
    return value;
  };
  const accessor: Accessor = {
    pick: (item) => note(item, (item as Fields | undefined)?.[field]),
    // A loop of its own, as a call for each item would box each value.
    copy(items, start, end, target, at) {
      const key = field;
      let index = start;
      for (; index < end; index++) {
        const item = items[index];
        // Not `?.`, whose result the engine would box.
        if (item === null || item === undefined) {
          accessor.stray = undefined;
          break;
        }
        const value = (item as Fields)[key];
        if (typeof value !== "number" || Number.isNaN(value)) {
          accessor.stray = note(item, value);
          break;
        }
        target[at + index - start] = value;
      }
      if (index > start) [isFound, lacking] = [true, undefined];
      return index;
    },
    stray: undefined,
    label: `in its field ${preview(field)} `,
    findMisspelling: () => (lacking === undefined ? undefined : new Fault("type", "by", reason)),
  };
  return accessor;
}

function functionAccessor(by: Accessor["pick"]): Accessor {
  const accessor: Accessor = {
    pick: by,
    copy(items, start, end, target, at, firstIndex) {
      const pick = by;
      for (let index = start; index < end; index++) {
        const value = pick(items[index], firstIndex + index - start);
        if (typeof value !== "number" || Number.isNaN(value)) {
          accessor.stray = value;
          return index;
        }
        target[at + index - start] = value;
      }
      return end;
    },
    stray: undefined,
    label: 'from "by" ',
    findMisspelling: () => undefined,
  };
  return accessor;
}

export function accessorFor(by: By): Accessor {
  if (typeof by !== "function") return fieldAccessor(by);
  return functionAccessor(by === Number ? toNumber : by);
}
