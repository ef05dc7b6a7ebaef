// Which sources are read as columns.

import { isSpread } from "../../binding/markers.ts";
import { isArray, isObject } from "../../values/objects.ts";
import type { Accessor } from "./accessor.ts";
import { chunksOf, isArrow } from "./arrow.ts";
import { BufferChunk, Column } from "./column.ts";
import { holdsBigInts, integerEncoding } from "./encodings.ts";
import { lengthOf } from "./lists.ts";
import { isCollection, storageOf } from "./sources.ts";

function open(source: object, accessor: Accessor | undefined): object {
  if (ArrayBuffer.isView(source)) {
    const integers = source as BigInt64Array;
    const length = !accessor && holdsBigInts(integers) ? lengthOf(integers) : 0;
    return length > 0
      ? new Column([new BufferChunk(length, integerEncoding(integers, length))])
      : source;
  }
  const chunks = isArrow(source) && (accessor ? accessor.chunksOf(source) : chunksOf(source));
  if (!chunks) return source;
  return (chunks.length === 1 && !accessor && chunks[0]!.plain) || new Column(chunks);
}

/** The sources, with a `Column` for each that can be one. A column has the values that `accessor` would pick. */
export function openSources(sources: readonly unknown[], accessor?: Accessor): readonly unknown[] {
  let all: unknown[] | undefined;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index];
    const opened = isObject(source) && !Array.isArray(source) && open(source, accessor);
    if (!opened || opened === source) continue;
    all ??= [...sources];
    all[index] = opened;
  }
  return all ?? sources;
}

function* flatten(items: Iterable<unknown>): Iterable<unknown> {
  for (const item of items) {
    if (isCollection(item)) yield* item;
    else yield item;
  }
}

/** A `spread` as one source with the same values, so that they are never gathered in memory. */
export function openSpread(arg: unknown): unknown {
  if (!isSpread(arg)) return arg;
  const { content } = arg;
  const isFlat = isArray(content)
    ? !Array.prototype.some.call(content, isCollection)
    : storageOf(content) || (isArrow(content) && chunksOf(content));
  return isFlat ? content : flatten(content);
}
