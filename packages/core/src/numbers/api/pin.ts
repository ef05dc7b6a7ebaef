import { accelerator } from "#backend";
import type { Callable } from "../../functions/type-level/fn.ts";
import { define } from "../declare/define.ts";
import { adviseBy, collect, collectorParameters } from "../declare/families.ts";
import type { Collector, OptionOf, ValuesParameter } from "../declare/type-level.ts";
import { allocate, gather } from "../input/buffer.ts";
import { rangeFault } from "../input/faults.ts";
import { type Reader, readerOf } from "../input/reader.ts";
import {
  estimateLength,
  MIN_RESIDENT_LENGTH,
  PINNED,
  type PinStore,
  typedOf,
} from "../input/sources.ts";
import { type Kind, kindOf, partOf } from "../kernels/typed.ts";

/** An immutable copy of some values, as `pin` returns it. */
export interface Pinned extends Iterable<number> {
  readonly length: number;
}

/** The type of `pin`. */
export type Pin = Callable<[ValuesParameter, OptionOf<"skipMissing", boolean>], Pinned> &
  Collector<Pinned>;

/** A pin keeps the width that all its sources share. */
function commonKind({ sources, accessor }: Reader): Kind {
  const kinds = new Set(sources.map((source) => kindOf(typedOf(source, 0))));
  return (!accessor && kinds.size === 1 && [...kinds][0]) || "Float64Array";
}

function store(reader: Reader, room: number): PinStore {
  const kind = commonKind(reader);
  const resident = room >= MIN_RESIDENT_LENGTH ? accelerator?.reserve(kind, room) : undefined;
  const values = resident?.values ?? allocate(room, kind);
  while (reader.skipsMissing ? reader.next() : reader.nextPart()) {
    const { start, length } = reader;
    if (start + length > room) throw rangeFault("values", "grew while it was being read");
    values.set(partOf(reader.values, 0, length), start);
  }
  return {
    values: partOf(values, 0, reader.start),
    space: resident?.space,
    backend: accelerator,
  };
}

function storeAny(reader: Reader): PinStore {
  const length = estimateLength(reader.sources);
  const isShortOfDoubles = length < MIN_RESIDENT_LENGTH && commonKind(reader) === "Float64Array";
  if (Number.isSafeInteger(length) && !isShortOfDoubles) return store(reader, length);
  const values = gather(reader);
  return values.length < MIN_RESIDENT_LENGTH
    ? { values, space: undefined, backend: accelerator }
    : store(readerOf(values), values.length);
}

function createPin(reader: Reader): Pinned {
  const held = storeAny(reader);
  const pinned = {
    length: held.values.length,
    [Symbol.iterator]: () => held.values.values(),
    [Symbol.toStringTag]: "Pinned",
    [PINNED]: () => held,
  };
  return Object.freeze(pinned);
}

/**
 * An immutable copy, held in WASM memory where there is one, so that later calls skip the copy.
 *
 * @example
 * const held = pin(values);
 * [mean(held), median(held)];
 */
export const pin: Pin = /* @__PURE__ */ define(
  "pin",
  /* @__PURE__ */ collectorParameters(),
  (values, options) => collect(values, options, createPin),
  { advise: adviseBy },
);
