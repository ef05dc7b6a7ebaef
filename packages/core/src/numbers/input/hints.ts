import { isArray, isObject } from "../../values/objects.ts";
import { isStream } from "./sources.ts";

/** What to do about a value that is no number. */
export function hintFor(value: unknown, sources: readonly unknown[]): string {
  if (value === null || value === undefined)
    return "; pass { skipMissing: true } to leave missing values out";
  if (typeof value === "bigint")
    return "; pass { by: Number }, or a function that converts it, to read BigInts";
  if (isStream(value)) return "; it is asynchronous, so add its parts to an accumulator()";
  const [item, index, list] = sources;
  const isCallback =
    sources.length === 3 && typeof index === "number" && isArray(list) && list[index] === item;
  if (isCallback)
    return "; as a callback it gets an index and the array too, so write (row) => f(row)";
  return isObject(value) ? "; pass { by } to pick a number from each item" : "";
}
