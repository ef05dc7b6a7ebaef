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

/** What to do about a value that is no number. */
function hintFor(value: unknown, sources: readonly unknown[]): string {
  if (isMissing(value)) return "; pass { skipMissing: true } to leave missing values out";
  if (typeof value === "bigint")
    return "; pass { by: Number }, or a function that converts it, to read BigInts";
  if (!isCollection(value) && isStream(value))
    return "; it is asynchronous, so add its parts to an accumulator()";
  const [item, index, list] = sources;
  const isCallback =
    sources.length === 3 && typeof index === "number" && isArray(list) && list[index] === item;
  if (isCallback)
    return "; as a callback it gets an index and the array too, so write (row) => f(row)";
  return isObject(value) ? "; pass { by } to pick a number from each item" : "";
}

/** `source` is the index of the argument, and `index` that of the value in it, or -1 if it is the argument. */
export function valueFault(
  name: string,
  sources: readonly unknown[],
  source: number,
  index: number,
  value: unknown,
  accessor: Accessor | undefined,
): Fault {
  if (index >= 0) accessor?.checkSpelling(index);
  const argument = sources.length > 1 ? ` of argument ${source + 1}` : "";
  return amend(mismatch({ text: "a number", quotesValues: false }, value), {
    path: [name, index < 0 ? source : index],
    origin: index < 0 ? "" : argument + (accessor?.origin() ?? ""),
    hint: hintFor(value, sources),
  });
}
