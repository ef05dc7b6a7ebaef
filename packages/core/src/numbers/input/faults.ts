import {
  amend,
  type Fault,
  remarkFault,
  ruleFault,
  type Saying,
  says,
} from "../../faults/fault.ts";
import { mismatch } from "../../types/mismatch.ts";
import { isArray, isObject } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
import type { Accessor } from "./accessor.ts";
import { isCollection, isMissing, isStream } from "./sources.ts";

export function rangeFault(name: string, words: Saying | string, index?: number): Fault {
  return ruleFault("range", index === undefined ? [name] : [name, index], words);
}

/** It is returned and not thrown, so that `default` can stand in for it. */
export function emptyFault(name?: string, words: Saying = says`there are no values`): Fault {
  const fault = remarkFault("empty", name === undefined ? [] : [name], words);
  return amend(fault, { hint: "; pass { default } to get a result instead" });
}

/** Where a value was found. */
export interface Finding {
  /** The parameter's name, and all that was given for it. */
  readonly name: string;
  readonly sources: readonly unknown[];
  readonly accessor: Accessor | undefined;
}

/** How to get a number from a value that is none. It names only options that the call has. */
function conversionHint({ name, accessor }: Finding, value: unknown): string {
  const rounds = typeof value === "bigint";
  if (accessor?.isPicking()) {
    const work = rounds ? "rounds it with Number" : "turns it into a number";
    return `; pass a function for ${quote(accessor.name)} that ${work}`;
  }
  if (name !== "values") return rounds ? "; round it with Number first" : "";
  if (rounds) return "; pass { by: Number } to round it";
  return isObject(value) ? "; pass { by } to pick a number from each item" : "";
}

/** What to do about a value that is no number. */
function hintFor(finding: Finding, value: unknown): string {
  const { name, sources } = finding;
  if (isMissing(value))
    return name === "bins" ? "" : "; pass { skipMissing: true } to leave missing values out";
  if (!isCollection(value) && isStream(value))
    return "; it is asynchronous, so gather its values first, or for a summary add its parts to an accumulator()";
  const [item, index, list] = sources;
  const isCallback =
    sources.length === 3 && typeof index === "number" && isArray(list) && list[index] === item;
  if (isCallback)
    return "; as a callback it gets an index and the array too, so write (row) => f(row)";
  return conversionHint(finding, value);
}

/** `source` is the index of the argument, and `index` that of the value in it, or -1 if it is the argument. */
export function valueFault(finding: Finding, source: number, index: number, value: unknown): Fault {
  const { name, sources, accessor } = finding;
  if (index >= 0) accessor?.checkSpelling(index);
  const argument = sources.length > 1 ? ` of argument ${source + 1}` : "";
  const fault =
    typeof value === "bigint"
      ? rangeFault(name, says`must be a safe integer, got ${value}`)
      : mismatch({ text: "a number", quotesValues: false }, value);
  return amend(fault, {
    path: [name, index < 0 ? source : index],
    origin: index < 0 ? "" : argument + (accessor?.origin() ?? ""),
    hint:
      index < 0 && typeof value === "bigint"
        ? "; round it with Number first"
        : hintFor(finding, value),
  });
}
