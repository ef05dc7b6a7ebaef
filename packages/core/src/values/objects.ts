// Every test here holds across realms, and none throws on a revoked or hostile proxy.

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isPlainObject(value: unknown): value is Fields {
  try {
    if (!isObject(value)) return false;
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
  } catch {
    return false;
  }
}

export function isArray(value: unknown): value is readonly unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return isObject(value) && (isArray(value) || (ArrayBuffer.isView(value) && "length" in value));
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof peek(value, Symbol.iterator) === "function";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isObject(value) && typeof (value as Fields).then === "function";
  } catch {
    return false;
  }
}

/** A thenable, unless `then` is just one of its own names. */
export function isPromise(value: unknown): boolean {
  return isThenable(value) && !Object.hasOwn(value, "then");
}

/** A property of any value, or `undefined` where reading it throws. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** The built-in class of a value, such as "Map". */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function hasTag(value: unknown, tag: string): boolean {
  try {
    return isObject(value) && tagOf(value) === tag;
  } catch {
    return false;
  }
}

/** A plain object or an instance, but of no built-in class such as Array, Map or Promise. */
export function isOrdinaryObject(value: unknown): boolean {
  return isPlainObject(value) || hasTag(value, "Object");
}

/** Sets an own property even where a prototype has a setter for it, as for `__proto__`. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key in target) {
    const field = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, field);
  } else {
    (target as Record<PropertyKey, unknown>)[key] = value;
  }
}

/** `slice` for `arguments` too, for which the built-in one is slow. */
export function sliceOf(list: ArrayLike<unknown>, start = 0, end = list.length): unknown[] {
  const slice = new Array<unknown>(Math.min(end, list.length) - start);
  for (let index = 0; index < slice.length; index++) slice[index] = list[start + index];
  return slice;
}

/** Whether a value is of a built-in class of any realm. */
function isBuiltIn(value: unknown, of: SetConstructor | MapConstructor): boolean {
  try {
    // This is quicker, and takes a Proxy such as Vue makes. The tag then saves most exceptions.
    if (value instanceof of) return true;
    return (
      isObject(value) && tagOf(value) === of.name && of.prototype.has.call(value, 0) !== undefined
    );
  } catch {
    return false;
  }
}

export function isSet(value: unknown): boolean {
  return isBuiltIn(value, Set);
}

export function isMap(value: unknown): boolean {
  return isBuiltIn(value, Map);
}

export function isValidDate(value: unknown): boolean {
  try {
    const mayBe = value instanceof Date || (isObject(value) && tagOf(value) === "Date");
    return mayBe && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}
