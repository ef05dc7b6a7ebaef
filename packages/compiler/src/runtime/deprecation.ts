import { warn } from "../../../core/src/faults/deprecation.ts";
import type { Fields } from "../../../core/src/values/objects.ts";
import type { Names } from "./options.ts";
import { isOwn } from "./values.ts";

const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(name: string, parameter: string, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  warn({ message, name, parameter });
}

/** The options with `value` under `name`, and nothing under `former`. The caller's own never change. */
export function withOption(
  options: Fields,
  names: Names,
  name: string,
  value: unknown,
  former = name,
): Fields {
  if (former === name && value === options[name]) return options;
  const inherited = names.filter((key) => key in options && !isOwn(options, key) && !(key in {}));
  const keys = [...Object.keys(options), ...inherited].filter((key) => key !== former);
  return { ...Object.fromEntries(keys.map((key) => [key, options[key]])), [name]: value };
}

/** The list itself, unless an item changes. */
export function withItems(
  list: unknown,
  change: (item: unknown, index: number) => unknown,
): unknown[] {
  const items = list as unknown[];
  const changed = items.map(change);
  return changed.every((item, index) => Object.is(item, items[index])) ? items : changed;
}
