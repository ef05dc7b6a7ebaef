import { unexpectedFault } from "../../faults/error.ts";
import { amend, type Fault } from "../../faults/fault.ts";
import {
  type Fields,
  isArray,
  isObject,
  isPlainObject,
  isPromise,
  isThenable,
  peek,
  tagOf,
} from "../../values/objects.ts";

/** Holders of text that may well be empty. */
const RECORD_TAGS = ["Module", "Storage", "DOMStringMap"];

/** Whether an object keeps its data where neither iteration nor its own keys reach, as a URL does. */
export function hidesItsData(source: object): boolean {
  if (("then" in source && isPromise(source)) || Symbol.asyncIterator in source) return true;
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
  return amend(unexpectedFault(expected, given), { hint });
}

/** Where texts come from. A value is read only for a key that names something. */
export interface Source {
  readonly keys: readonly string[];
  /** One value, or an array of them. */
  read(key: string): unknown;
}

/** All the values of each key, in order. */
function groupByKey(pairs: Iterable<unknown>): Source | Fault {
  const groups = new Map<string, unknown[]>();
  for (const pair of pairs) {
    if (!isArray(pair) || typeof pair[0] !== "string")
      return sourceFault("pairs of a key and a value", pair);
    const key = pair[0];
    const value = pair[1];
    if (value === undefined) continue;
    const values = groups.get(key);
    if (!values) groups.set(key, isArray(value) ? [...value] : [value]);
    else for (const item of isArray(value) ? value : [value]) values.push(item);
  }
  return { keys: [...groups.keys()], read: (key) => groups.get(key) };
}

export function openSource(given: unknown): Source | Fault {
  if (isObject(given) && Symbol.iterator in given) return groupByKey(given as Iterable<unknown>);
  if (!isObject(given) || hidesItsData(given))
    return sourceFault("a record or pairs of strings", given);
  return { keys: Object.keys(given), read: (key) => (given as Fields)[key] };
}
