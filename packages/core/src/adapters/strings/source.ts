import { Fault } from "../../binding/fault.ts";
import {
  isArray,
  isIterable,
  isObject,
  isPlainObject,
  isThenable,
  peek,
  tagOf,
} from "../../values/objects.ts";

/** Holders of text that may well be empty. */
const RECORD_TAGS = ["Module", "Storage", "DOMStringMap"];

/** Whether an object keeps its data where neither iteration nor its own keys reach, as a URL does. */
export function hidesItsData(source: object): boolean {
  if (isThenable(source) || peek(source, Symbol.asyncIterator)) return true;
  if (isPlainObject(source) || Object.keys(source).length > 0) return false;
  if (tagOf(source) !== "Object") return !RECORD_TAGS.includes(tagOf(source));
  const inherited = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(source));
  return Object.values(inherited).some(({ get }) => get);
}

function sourceFault(expected: string, given: unknown): Fault {
  const hint = isThenable(given)
    ? "; await it first"
    : peek(given, "searchParams")
      ? "; pass its searchParams"
      : "";
  return new Fault("type", undefined, (show) => `expected ${expected}, got ${show(given)}${hint}`);
}

/** All the values of each key that has the prefix, in order. */
export function groupByKey(source: unknown, prefix: string): Map<string, unknown[]> | Fault {
  if (!isObject(source) || (!isIterable(source) && hidesItsData(source)))
    return sourceFault("a record or pairs of strings", source);
  const groups = new Map<string, unknown[]>();
  for (const entry of isIterable(source) ? source : Object.entries(source)) {
    if (!isArray(entry) || typeof entry[0] !== "string")
      return sourceFault("pairs of a key and a value", entry);
    const [key, value] = entry as [string, unknown];
    if (!key.startsWith(prefix) || value === undefined) continue;
    const values = groups.get(key) ?? [];
    groups.set(key, values);
    for (const item of isArray(value) ? value : [value]) values.push(item);
  }
  return groups;
}
