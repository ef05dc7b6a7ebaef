import { accelerator } from "#backend";
import type { Callable } from "../functions/static/fn.ts";
import type { Input } from "./input/block-reader.ts";
import { forEachBlock, gather } from "./input/blocks.ts";
import {
  implementNumeric,
  rangeFault,
  takingValues,
  toInput,
  type ValuesArgs,
  withSkipMissing,
} from "./input/declare.ts";
import { estimateLength, PINNED, type PinStore } from "./input/sources.ts";
import type { Collector, OptionOf, ValuesParameter } from "./static.ts";

/** An immutable copy of some values, as `pin` returns it. */
export interface Pinned extends Iterable<number> {
  readonly length: number;
}

/** The type of `pin`. */
export type Pin = Callable<[ValuesParameter, OptionOf<"skipMissing", boolean>], Pinned> &
  Collector<Pinned>;

/**
 * A large pin gets a WASM memory of its own, which the collector counts and frees with it.
 * For a small one, making that memory would cost more than all the copies that it saves.
 */
const MIN_RESIDENT_LENGTH = 65536;

function store(input: Input, expectedLength: number): PinStore {
  const own =
    expectedLength >= MIN_RESIDENT_LENGTH ? accelerator.create(expectedLength) : undefined;
  if (!own) return { values: gather(input), kernels: undefined, backend: accelerator };
  let length = 0;
  forEachBlock(input, (block) => {
    if (length + block.length > expectedLength)
      throw rangeFault("values", "grew while it was being read");
    own.resident.set(block, length);
    length += block.length;
  });
  return { values: own.resident.subarray(0, length), kernels: own.kernels, backend: accelerator };
}

function storeAny(input: Input): PinStore {
  const length = estimateLength(input.sources);
  if (Number.isSafeInteger(length)) return store(input, length);
  const values = gather(input);
  return store(toInput([values], false), values.length);
}

function declarePin(): Pin {
  return implementNumeric(withSkipMissing(takingValues("pin")), createPin);
}

function createPin({ values, skipMissing }: ValuesArgs): Pinned {
  const held = storeAny(toInput(values, skipMissing));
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
