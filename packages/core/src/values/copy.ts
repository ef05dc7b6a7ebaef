import { isArray, isObject, isPlainObject, setOwn, tagOf } from "./objects.ts";

/** `JSON`, `Math` or a module. They look like plain objects, but hold no data to keep apart. */
function isNamespace(value: object): boolean {
  return (
    isPlainObject(value) &&
    (tagOf(value) !== "Object" ||
      Object.hasOwn(value, "__esModule") ||
      value === (globalThis as object))
  );
}

/** Copies arrays, plain objects, Maps, Sets and Dates, with their cycles. All else is shared. */
export function deepCopy(value: unknown, copies?: Map<object, unknown>): unknown {
  if (!isObject(value) || isNamespace(value)) return value;
  const seen = copies ?? new Map<object, unknown>();
  if (seen.has(value)) return seen.get(value);
  const remember = <Copy>(empty: Copy): Copy => {
    seen.set(value, empty);
    return empty;
  };
  // A subclass may hold private state, so only direct instances are copied. The Dates of
  // fake timers are of a subclass, and say by their `constructor` that they pass for direct ones.
  const tag = isPlainObject(value.constructor?.prototype) && tagOf(value);

  if (isPlainObject(value) || (tag && isArray(value))) {
    const copy = remember<object>(
      isArray(value) ? value.slice() : Object.create(Object.getPrototypeOf(value)),
    );
    for (const key of isArray(value) ? Object.keys(value) : Reflect.ownKeys(value)) {
      const field = Object.getOwnPropertyDescriptor(value, key)!;
      // A getter stays live, and what is hidden stays so.
      if (field.enumerable && Object.hasOwn(field, "value"))
        setOwn(copy, key, deepCopy(field.value, seen));
      else Object.defineProperty(copy, key, Object.setPrototypeOf(field, null));
    }
    return copy;
  }
  if (tag === "Map") {
    const copy = remember(new Map());
    for (const [key, item] of value as Map<unknown, unknown>) {
      copy.set(deepCopy(key, seen), deepCopy(item, seen));
    }
    return copy;
  }
  if (tag === "Set") {
    const copy = remember(new Set());
    for (const item of value as Set<unknown>) copy.add(deepCopy(item, seen));
    return copy;
  }
  return tag === "Date" ? remember(new Date(value as Date)) : value;
}

/** Makes a `deepCopy` of a value that nothing changes, and quickly of the usual defaults, such as `[]`. */
export function copierOf(value: unknown): () => unknown {
  const isList = isArray(value);
  const isFlat =
    isObject(value) &&
    Object.getPrototypeOf(value) === (isList ? Array : Object).prototype &&
    Reflect.ownKeys(value).every((key, index) => {
      const field = Object.getOwnPropertyDescriptor(value, key)!;
      const isCopied = isList ? index <= value.length : field.enumerable;
      return isCopied && field.writable && !isObject(field.value);
    });
  return () => (isFlat ? (isList ? value.slice() : { ...value }) : deepCopy(value));
}
