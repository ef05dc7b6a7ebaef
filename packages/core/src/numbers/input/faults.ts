import { Fault } from "../../binding/fault.ts";
import { isArray, isObject } from "../../values/objects.ts";
import { preview, quote } from "../../values/preview.ts";
import type { Accessor } from "./accessor.ts";
import { isCollection, isMissing, isStream } from "./sources.ts";

export function rangeFault(name: string, problem: string): Fault {
  return new Fault("range", name, () => `${quote(name)} ${problem}`);
}

/** It is returned and not thrown, so that `default` can stand in for it. */
export function emptyFault(name: string | undefined, problem = "there are no values"): Fault {
  return new Fault("empty", name, () => `${problem}; pass { default } to get a result instead`);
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
  if (index >= 0) accessor?.checkSpelling(`at index ${index}, `);
  const argument = sources.length > 1 ? ` of argument ${source + 1}` : "";
  const where = index < 0 ? source : index + argument + (accessor?.origin() ?? "");
  const problem = `must be a number, got ${preview(value)}${hintFor(value, sources)}`;
  return new Fault("type", name, () => `${quote(name)} at index ${where} ${problem}`);
}
