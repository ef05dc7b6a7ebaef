// A selector needs memory in proportion to its window, so it has an instance to itself while it runs.

import { type Backend, partOf, type Selector } from "./core.ts";
import type { Instance } from "./instance.ts";

/** One memory of this size is kept for the next call. Pages that are never written cost nothing. */
const KEPT_BYTES = 0x200_0000;
/** With the kernels' own areas, it has to fit in 4 GiB. */
const MAX_BYTES = 0xfff0_0000;

/** As `select_in_windows` in `crate/src/exports/windows.rs` has them. */
const PROGRESS_BYTES = 32;
const roomBytes = (window: number) => PROGRESS_BYTES + 28 * window + 192;

function selectorIn(instance: Instance, ranks: Int32Array, close: () => void): Selector {
  const { exports: wasm, staging, output: upper, divisors: counts, residentStart: room } = instance;
  const [lower] = staging;
  const window = ranks.length - 1;
  const table = room + roomBytes(window);
  new Int32Array(lower.buffer, table).set(ranks);
  new Uint8Array(lower.buffer, room, PROGRESS_BYTES).fill(0);
  return {
    lower,
    upper,
    counts,
    select(values, length) {
      lower.set(partOf(values, 0, length));
      wasm.select_in_windows(
        room,
        window,
        table,
        length,
        lower.byteOffset,
        upper.byteOffset,
        counts.byteOffset,
      );
    },
    close,
  };
}

export function createSelectors(
  instantiate: (residentBytes: number) => Instance | undefined,
): Backend["createSelector"] {
  let spare: Instance | undefined;
  return (ranks) => {
    const bytes = roomBytes(ranks.length - 1) + ranks.byteLength;
    if (bytes > MAX_BYTES) return undefined;
    if (bytes > KEPT_BYTES) {
      const own = instantiate(bytes);
      return own && selectorIn(own, ranks, () => {});
    }
    const instance = spare ?? instantiate(KEPT_BYTES);
    spare = undefined;
    const giveBack = () => {
      spare = instance;
    };
    return instance && selectorIn(instance, ranks, giveBack);
  };
}
