import {
  type Fields,
  isList,
  isMap,
  isObject,
  isOrdinaryObject,
  isPlainObject,
  isSet,
} from "./objects.ts";

// Options that an object inherits. They are read as destructuring reads them, but never from Object.prototype.

/** An object literal of this realm, or an object with no prototype. */
export function inheritsNothing(value: unknown): value is Fields {
  try {
    const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null;
  } catch {
    return false;
  }
}

function isObjectPrototype(object: object): boolean {
  return !Object.getPrototypeOf(object) && Object.hasOwn(object, "isPrototypeOf");
}

function hasInChain(start: object | null, name: string): boolean {
  for (let link = start; link && !isObjectPrototype(link); link = Object.getPrototypeOf(link))
    if (Object.hasOwn(link, name)) return true;
  return false;
}

/** Whether a value is an object that is not plain, and has one of these names. The `filter` or `size` of a collection is none. */
export function isInstanceWith(value: unknown, names: readonly string[]): boolean {
  try {
    if (!isObject(value) || isList(value) || isPlainObject(value)) return false;
    return names.some((name) => hasInChain(value, name)) && !isSet(value) && !isMap(value);
  } catch {
    return false;
  }
}

/** Whether a value that stands in the place of the options can be them. */
export function canBeOptions(value: unknown, names: readonly string[], isOpen: boolean): boolean {
  try {
    if (Object(value) !== value) return false;
    return (
      isOpen || isOrdinaryObject(value) || names.some((name) => hasInChain(value as object, name))
    );
  } catch {
    return false;
  }
}

/** Those of the names that an object has, and `Object.keys` does not list. */
export function inheritedKeys(object: object, names: readonly string[]): string[] {
  // What a plain object hides stays hidden.
  const start = isPlainObject(object) ? Object.getPrototypeOf(object) : object;
  const isListed = (name: string) => Object.prototype.propertyIsEnumerable.call(object, name);
  return names.filter((name) => hasInChain(start, name) && !isListed(name));
}

/** A plain object with an object's own keys, and with those of the names that it inherits. */
export function withInherited(object: object, names: readonly string[]): Fields {
  const keys = [...Object.keys(object), ...inheritedKeys(object, names)];
  return Object.fromEntries(keys.map((key) => [key, (object as Fields)[key]]));
}
