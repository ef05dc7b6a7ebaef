import { accelerator } from "#backend";
import type { Callable } from "../../functions/type-level/fn.ts";
import {
  implementNumeric,
  inputFor,
  rangeFault,
  takingValues,
  type ValuesArgs,
  withBy,
  withSkipMissing,
} from "../declare/define.ts";
import type { Collector, OptionOf, ValuesParameter } from "../declare/type-level.ts";
import { allocate, forEachBlock, forEachPart, gather, inputOf } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { estimateLength, PINNED, type PinStore, typedOf } from "../input/sources.ts";
import { type Kind, kindOf, partOf, type Typed } from "../kernels/typed.ts";

/** An immutable copy of some values, as `pin` returns it. */
export interface Pinned extends Iterable<number> {
  readonly length: number;
}

/** The type of `pin`. */
export type Pin = Callable<[ValuesParameter, OptionOf<"skipMissing", boolean>], Pinned> &
  Collector<Pinned>;

/** For a shorter pin, the copy that it would save is not worth any WASM memory. */
const MIN_RESIDENT_LENGTH = 65536;

/** A pin keeps the width that all its sources share. */
function commonKind({ sources, by }: Input): Kind {
  const kinds = new Set(sources.map((source) => kindOf(typedOf(source))));
  return (!by && kinds.size === 1 && [...kinds][0]) || "Float64Array";
}

function store(input: Input, room: number): PinStore {
  const kind = commonKind(input);
  const resident = room >= MIN_RESIDENT_LENGTH ? accelerator.reserve(kind, room) : undefined;
  const values = resident?.values ?? allocate(room, kind);
  let length = 0;
  const append = (part: Typed) => {
    if (length + part.length > room) throw rangeFault("values", "grew while it was being read");
    values.set(part, length);
    length += part.length;
  };
  (input.missing === "skip" ? forEachBlock : forEachPart)(input, append);
  return { values: partOf(values, 0, length), kernels: resident?.kernels, backend: accelerator };
}

function storeAny(input: Input): PinStore {
  const length = estimateLength(input.sources);
  const isShortOfDoubles = length < MIN_RESIDENT_LENGTH && commonKind(input) === "Float64Array";
  if (Number.isSafeInteger(length) && !isShortOfDoubles) return store(input, length);
  const values = gather(input);
  return values.length < MIN_RESIDENT_LENGTH
    ? { values, kernels: undefined, backend: accelerator }
    : store(inputOf(values), values.length);
}

function declarePin(): Pin {
  return implementNumeric(withBy(withSkipMissing(takingValues("pin"))), createPin);
}

function createPin(args: ValuesArgs): Pinned {
  const held = storeAny(inputFor(args));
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
export const pin: Pin = /* @__PURE__ */ declarePin();
