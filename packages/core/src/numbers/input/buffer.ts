import { amend, remarkFault } from "../../faults/fault.ts";
import { copyDoubles, KINDS, type Kind, partOf } from "../kernels/typed.ts";
import { plainWorkspace } from "../kernels/workspace.ts";
import { Reader } from "./reader.ts";
import { estimateLength } from "./sources.ts";

export function allocate(length: number, kind?: Kind): Float64Array {
  try {
    return kind ? (new KINDS[kind](length) as Float64Array) : new Float64Array(length);
  } catch (cause) {
    const words = `there is not enough memory to hold ${length} values`;
    throw amend(remarkFault("range", ["values"], words), { options: { cause } });
  }
}

/** An array that grows as values are appended. Its room is allocated when the first ones come. */
export class GrowableBuffer {
  #items: Float64Array | undefined = undefined;
  length = 0;
  readonly #expected: number;

  /** `expected` is Infinity where the length is not known. */
  constructor(expected: number) {
    this.#expected = expected;
  }

  append(values: Float64Array, count: number, start = 0): void {
    const length = this.length + count;
    const items = this.#items;
    const expected = this.#expected;
    if (!items || length > items.length) {
      const room = items ? 2 * items.length : Number.isSafeInteger(expected) ? expected : 0;
      this.#items = allocate(Math.max(length, room));
      if (items) this.#items.set(items);
    }
    copyDoubles(values, start, count, this.#items!, this.length);
    this.length = length;
  }

  /** They may share their memory with room that was not used. */
  contents(): Float64Array {
    return partOf(this.#items ?? allocate(0), 0, this.length);
  }

  /** With memory that holds nothing else, for handing out. */
  toResult(): Float64Array {
    const contents = this.contents();
    return contents === this.#items ? contents : contents.slice();
  }
}

/** All that is left to read, from the reader's latest block on. */
function gatherRest(reader: Reader): GrowableBuffer {
  const buffer = new GrowableBuffer(estimateLength(reader.sources));
  do buffer.append(reader.values, reader.length);
  while (reader.next());
  return buffer;
}

/** All the values, in a new array. */
export function gather(reader: Reader): Float64Array {
  try {
    return reader.next() ? gatherRest(reader).contents() : allocate(0);
  } finally {
    reader.close();
  }
}

/** The numbers in an option's collection. */
export function readNumbers(name: string, collection: Iterable<unknown>): number[] {
  const numbers: number[] = [];
  // The values may be waiting in the first area.
  const reader = new Reader(name, [collection], false, undefined, plainWorkspace(), 1);
  try {
    while (reader.next())
      for (let index = 0; index < reader.length; index++) numbers.push(reader.values[index]!);
  } finally {
    reader.close();
  }
  return numbers;
}

/** The first `length` of some values, which may be reordered. They last until the next read. */
export interface Scratch {
  readonly values: Float64Array;
  readonly length: number;
}

/** From here on, `readAll` gives an array of its own, with no values past `length`. */
export const MIN_GATHERED_LENGTH = 2048;

/** All the values at once. `undefined` for none. */
export function readAll(reader: Reader): Scratch | undefined {
  if (!reader.next()) return undefined;
  const { staging, length } = reader;
  if (length < MIN_GATHERED_LENGTH) {
    if (reader.values !== staging) staging.set(reader.values);
    return { values: staging, length };
  }
  const values = gatherRest(reader).contents();
  return { values, length: values.length };
}
