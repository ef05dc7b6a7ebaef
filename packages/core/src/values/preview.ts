import { isArray, isList, isPlainObject } from "./objects.ts";

const MAX_TEXT = 40;
const MAX_ITEMS = 3;

function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function describeItems(list: readonly unknown[]): string {
  const items: string[] = [];
  for (let index = 0; index < Math.min(list.length, MAX_ITEMS); index++) {
    // Read by descriptor, so that no getter runs.
    items.push(preview(Object.getOwnPropertyDescriptor(list, index)?.value, true));
  }
  if (list.length > MAX_ITEMS) items.push(`… ${list.length - MAX_ITEMS} more`);
  return `[${items.join(", ")}]`;
}

/** A short text for any value, in constant time. It never throws. */
export function preview(value: unknown, nested?: boolean): string {
  try {
    if (typeof value === "string") return JSON.stringify(clip(value));
    if (typeof value === "bigint") {
      return BigInt.asIntN(128, value) === value ? `${value}n` : "a large bigint";
    }
    if (typeof value === "function") return "a function";
    if (typeof value !== "object" || !value)
      return Object.is(value, -0) ? "-0" : clip(String(value));
    if (isArray(value)) return nested ? "[…]" : describeItems(value);
    // Listing even one key makes the engine collect them all.
    if (isPlainObject(value)) return "an object";
    const name = clip(String(Object.getPrototypeOf(value).constructor.name));
    if (name === "Date" && Number.isNaN(Number(value))) return "an invalid Date";
    return isList(value) ? `${name}(${value.length})` : `an instance of ${name}`;
  } catch {
    return "an object";
  }
}

/** A name in quotes. */
export function quote(name: string): string {
  return preview(name);
}

/** A name as it stands in a signature: in quotes only if it needs them. */
export function nameText(name: string): string {
  return /^[\p{L}\d_$.-]+$/u.test(name) ? name : quote(name);
}
