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

/** By its tag, which holds across realms. */
export function kindOf(value: unknown): Kind | undefined {
  const tag = ArrayBuffer.isView(value) && (value as Typed)[Symbol.toStringTag];
  return tag && Object.hasOwn(KINDS, tag) ? (tag as Kind) : undefined;
}

export function isDoubles(values: Typed): values is Float64Array {
  return values[Symbol.toStringTag] === "Float64Array";
}

/** Up to `length` values from `start`, with no new view where that is all of them. */
export function partOf<Values extends Typed>(
  values: Values,
  start: number,
  length: number,
): Values {
  return start === 0 && values.length <= length
    ? values
    : (values.subarray(start, start + length) as Values);
}

/** The values as doubles, at the start of `area`. */
export function copyTo(area: Float64Array, values: Typed): Float64Array {
  area.set(values);
  return area.subarray(0, values.length);
}

/** Visits the values in blocks, up to the first for which `visit` gives true. */
export function someBlock(values: Typed, visit: (block: Typed, start: number) => unknown): void {
  for (let start = 0; start < values.length; start += BLOCK_LENGTH)
    if (visit(partOf(values, start, BLOCK_LENGTH), start) === true) return;
}

/** `Kernels.indexOf`, from a search of one block. */
export function findInBlocks(values: Typed, search: (block: Typed) => number): number {
  let found = -1;
  someBlock(values, (block, start) => {
    const index = search(block);
    if (index >= 0) found = start + index;
    return index >= 0;
  });
  return found;
}
