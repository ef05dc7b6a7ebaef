import { Fault } from "../../binding/fault.ts";
import { suggestName } from "../../values/nearest-name.ts";
import type { Fields } from "../../values/objects.ts";
import { preview } from "../../values/preview.ts";

/** What `by` may be. */
export type By = string | number | ((item: unknown, index: number) => unknown);

/** Gets the values out of the items of one input. */
export interface Accessor {
  readonly pick: (item: unknown, index: number) => unknown;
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
  return {
    pick(item) {
      const value = (item as Fields | undefined)?.[field];
      if (!isFound && item !== null && item !== undefined) {
        isFound = value !== undefined || field in Object(item);
        lacking = isFound ? undefined : (item as object);
      }
      return value;
    },
    label: `in its field ${preview(field)} `,
    findMisspelling: () => (lacking === undefined ? undefined : new Fault("type", "by", reason)),
  };
}

export function accessorFor(by: By): Accessor {
  if (typeof by !== "function") return fieldAccessor(by);
  return {
    pick: by === Number ? toNumber : by,
    label: 'from "by" ',
    findMisspelling: () => undefined,
  };
}
