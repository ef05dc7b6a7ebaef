import { memoize } from "../values/memoize.ts";
import { type Fields, setOwn } from "../values/objects.ts";
import { canGive, type NameSource } from "./faults.ts";
import type { Plan } from "./plan.ts";

// One pass over the keys of an object, which sorts its values into a list whatever their order.

/** The keys that name a parameter, in calls whose names come from one source. */
export interface NameTable {
  readonly plan: Plan;
  readonly keys: readonly string[];
  /** For each key, the index of its parameter. */
  readonly owners: readonly number[];
  /** For each key, its place among them. */
  readonly places: ReadonlyMap<string, number>;
  /** What an empty object is sorted into. */
  readonly blank: Readonly<Sorted>;
}

/** A value for each key of a table, and then an object of the other keys that have one, if any does. */
export type Sorted = unknown[];

/** The index of the parameter that a key names, whether or not the key may give it. */
export function indexOfKey(plan: Plan, source: NameSource, key: string): number | undefined {
  const index = plan.indexByName.get(key);
  if (index === undefined) {
    const unnamed =
      source === "all"
        ? plan.parameters.findIndex((each) => each.positionalOnly && each.name === key)
        : -1;
    return unnamed < 0 ? undefined : unnamed;
  }
  // To a plain function, a key among its open options has nothing to do with its parameter of that name.
  const isOwnKey = plan.asWritten && source === "options" && isExtrasKey(plan, key);
  return isOwnKey && plan.parameters[index]!.kind !== "option" ? undefined : index;
}

export function isExtrasKey({ parameters, extrasIndex }: Plan, key: string): boolean {
  if (extrasIndex < 0) return false;
  const { keys } = parameters[extrasIndex]!;
  // Unlike `test`, `search` keeps no state in a global RegExp.
  return !keys || key.search(keys) >= 0;
}

const tablesOf = /* @__PURE__ */ memoize((_: Plan) => new Map<NameSource, NameTable>());

export function tableOf(plan: Plan, source: NameSource): NameTable {
  const tables = tablesOf(plan);
  if (!tables.has(source)) {
    const all = new Set([...plan.indexByName.keys(), ...plan.parameters.map(({ name }) => name)]);
    // A name that cannot give its parameter is refused like any other key, unless the extras would take it.
    const keys = [...all].filter((key) => {
      const index = indexOfKey(plan, source, key);
      return (
        index !== undefined && (plan.extrasIndex >= 0 || canGive(source, plan.parameters[index]!))
      );
    });
    const owners = keys.map((key) => indexOfKey(plan, source, key)!);
    const places = new Map(keys.map((key, place) => [key, place]));
    tables.set(source, {
      plan,
      keys,
      owners,
      places,
      blank: [...keys.map(() => undefined), undefined],
    });
  }
  return tables.get(source)!;
}

/** Only in `for...in`, and with this very test, does the engine read a value as fast for any order of keys. */
export function sortNames({ keys, places, blank }: NameTable, object: Fields): Sorted {
  const sorted = blank.slice();
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: see above.
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const value = object[key];
    const place = places.get(key);
    if (place !== undefined) sorted[place] = value;
    else if (value !== undefined)
      sorted[keys.length] = withOther(sorted[keys.length] as Fields, key, value);
  }
  return sorted;
}

export function withOther(others: Fields | undefined, key: string, value: unknown): Fields {
  const object = others ?? {};
  setOwn(object, key, value);
  return object;
}

/** The keys of an object in their order, with the values that a pass has read. No getter runs again. */
export function unsortNames(
  { keys, places }: NameTable,
  sorted: Sorted,
  object: Fields,
): [string[], unknown[]] {
  const others = (sorted[keys.length] ?? {}) as Fields;
  const valueAt = (key: string) => {
    if (places.has(key)) return sorted[places.get(key)!];
    return Object.hasOwn(others, key) ? others[key] : undefined;
  };
  // A getter may have deleted a key that was read.
  const isLost = (key: string) => valueAt(key) !== undefined && !Object.hasOwn(object, key);
  const all = [
    ...Object.keys(object),
    ...keys.filter(isLost),
    ...Object.keys(others).filter(isLost),
  ];
  return [all, all.map(valueAt)];
}
