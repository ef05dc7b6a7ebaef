/**
 * Values are read in blocks of this many, counted from the first value whatever arguments they
 * came in. A block stays in the processor's cache, and the split of the input cannot change a bit.
 */
export const BLOCK_LENGTH = 8192;

/** The typed arrays that kernels read as they are. Others, such as a Float16Array, are widened first. */
export const KINDS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
};

export type Kind = keyof typeof KINDS;

/** Any of the `KINDS`. Its methods are typed as those of the widest. */
export type Typed = Omit<Float64Array, typeof Symbol.toStringTag | "subarray"> & {
  readonly [Symbol.toStringTag]: string;
  subarray(start?: number, end?: number): Typed;
};

/** That of all typed arrays. */
export const TYPED_PROTOTYPE: Typed = /* @__PURE__ */ Object.getPrototypeOf(Int8Array.prototype);

/** A built-in getter of typed arrays, which a subclass cannot replace. */
export function typedGetter<Value>(key: PropertyKey): (this: unknown) => Value {
  return Object.getOwnPropertyDescriptor(TYPED_PROTOTYPE, key)!.get!;
}

const lengthGetter = /* @__PURE__ */ typedGetter<number>("length");

export function lengthOfTyped(typed: ArrayLike<unknown>): number {
  return lengthGetter.call(typed);
}

/** By its tag, which holds across realms. */
export function kindOf(value: unknown): Kind | undefined {
  const tag = ArrayBuffer.isView(value) && (value as Typed)[Symbol.toStringTag];
  return tag && Object.hasOwn(KINDS, tag) ? (tag as Kind) : undefined;
}

/** Doubles of another realm fail it, and are then copied as any other kind is. */
export function isDoubles(values: unknown): values is Float64Array {
  return values instanceof Float64Array;
}

export function holdsFloats(values: Typed): boolean {
  return values[Symbol.toStringTag][0] === "F";
}

/** Up to `length` values from `start`, with no new view where that is all of them. */
export function partOf<Values extends Typed>(
  values: Values,
  start: number,
  length: number,
): Values {
  return start === 0 && lengthOfTyped(values) <= length
    ? values
    : (values.subarray(start, start + length) as Values);
}

/** A loop copies fewer values than this faster than `set` does, with the view that it needs. */
export const MIN_NATIVE_COPY = 32;

/** Copies `length` values from `start` to `target[at..]`. */
export function copyDoubles(
  source: Float64Array,
  start: number,
  length: number,
  target: Float64Array,
  at: number,
): void {
  if (length >= MIN_NATIVE_COPY) target.set(partOf(source, start, length), at);
  else for (let index = 0; index < length; index++) target[at + index] = source[start + index]!;
}

export function fill(area: Float64Array, value: number, start: number, end: number): void {
  if (end - start >= MIN_NATIVE_COPY) area.fill(value, start, end);
  else for (let index = start; index < end; index++) area[index] = value;
}

/** A part as doubles. That is as fast as a copy, while a loop that has seen several kinds is slow. */
export function widen(part: Typed, area: Float64Array): Float64Array {
  if (isDoubles(part)) return part;
  area.set(part);
  return area;
}
