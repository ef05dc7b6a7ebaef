// Apache Arrow's vectors, tables and record batches, known by their form alone. What is not known here is iterated.

import { isArray } from "../../values/objects.ts";
import { kindOf, partOf } from "../kernels/typed.ts";
import { BufferChunk, type Chunk, type Encoding } from "./column.ts";
import {
  decimalEncoding,
  halfEncoding,
  holdsBigInts,
  integerEncoding,
  plainEncoding,
} from "./encodings.ts";
import { lengthOf, plainTyped, typedName, viewOf } from "./lists.ts";

// The numbers of Arrow's format for its types, and for a float's precision.
const INT = 2;
const FLOAT = 3;
const DECIMAL = 7;
const STRUCT = 13;
const HALF = 0;

/** Arrow's `Data`: one chunk. Its `values` start at its first value, but its bitmap `offset` bits before. */
interface Data {
  readonly type: {
    readonly typeId: number;
    readonly precision?: number;
    readonly scale?: number;
    readonly children?: readonly { readonly name: string }[];
  };
  readonly length: number;
  readonly offset: number;
  readonly stride: number;
  readonly values: ArrayLike<unknown>;
  readonly nullCount: number;
  readonly nullBitmap: Uint8Array | undefined;
  readonly children: readonly Data[];
  readonly getValid: unknown;
}

export interface ArrowSource {
  readonly data: Data | readonly Data[];
  readonly getChildAt: unknown;
  get(index: number): unknown;
}

export function isArrow(source: object): source is ArrowSource {
  return typeof (source as ArrowSource).getChildAt === "function";
}

function encodingOf({ type, values, stride }: Data, length: number): Encoding | undefined {
  if (!typedName(values) || lengthOf(values) < stride * length) return undefined;
  if (type.typeId === DECIMAL)
    return typedName(values) === "Uint32Array"
      ? decimalEncoding(viewOf(Int32Array, values, stride * length), stride, type.scale!)
      : undefined;
  if (type.typeId !== INT && type.typeId !== FLOAT) return undefined;
  if (holdsBigInts(values)) return stride === 1 ? integerEncoding(values, length) : undefined;
  const typed = plainTyped(values);
  if (stride !== 1 || !kindOf(typed)) return undefined;
  const isHalf = type.typeId === FLOAT && type.precision === HALF;
  return isHalf ? halfEncoding(typed) : plainEncoding(partOf(typed, 0, length));
}

function chunkOf(data: Data | undefined, length: number): Chunk | undefined {
  const encoding = data && encodingOf(data, length);
  if (!encoding) return undefined;
  if (!(data.nullCount > 0)) return new BufferChunk(length, encoding);
  const { nullBitmap: bitmap, offset: first } = data;
  const isWhole = bitmap && 8 * bitmap.length >= first + length;
  return isWhole ? new BufferChunk(length, encoding, { bitmap, first }) : undefined;
}

function childOf({ type, nullCount, children }: Data, field: string): Data | undefined {
  if (type.typeId !== STRUCT || nullCount > 0) return undefined;
  return children[type.children!.findIndex(({ name }) => name === field)];
}

/** The chunks of a numeric vector, or of a table's numeric `field`. */
export function chunksOf({ data }: ArrowSource, field?: string): Chunk[] | undefined {
  const chunks: Chunk[] = [];
  for (const each of (isArray(data) ? data : [data]) as readonly (Data | undefined)[]) {
    if (typeof each?.getValid !== "function") return undefined;
    const chunk = chunkOf(field === undefined ? each : childOf(each, field), each.length);
    if (!chunk) return undefined;
    chunks.push(chunk);
  }
  return chunks.length > 0 ? chunks : undefined;
}

/** What iterating would give from `start` to `end`. */
export function itemsOf(source: ArrowSource, start: number, end: number): unknown[] {
  return Array.from({ length: end - start }, (_, index) => source.get(start + index));
}
