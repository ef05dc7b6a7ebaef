import type * as Declared from "../module/kernels.d.ts";
import { BLOCK_LENGTH, READ_AHEAD } from "./core.ts";

/** Addresses are in bytes, and lengths in values. */
export type Exports = typeof Declared & { readonly memory: WebAssembly.Memory };

export interface Instance {
  readonly exports: Exports;
  readonly staging: readonly [Float64Array, Float64Array];
  readonly divisors: Float64Array;
  readonly output: Float64Array;
  /** For values that are copied in as they are. */
  readonly inbox: Float64Array;
  /** The address of four areas that the kernels keep to themselves. */
  readonly scratch: number;
  /** Where the room for pins begins. */
  readonly residentStart: number;
}

const PAGE_BYTES = 65536;
const AREA_COUNT = 9;

/** The memory grows once, here, before any view of it exists. So no view ever detaches. */
export function instantiate(module: WebAssembly.Module, residentBytes: number): Instance {
  const areaLength = BLOCK_LENGTH + READ_AHEAD;
  const areaBytes = 8 * areaLength;
  const exports = new WebAssembly.Instance(module).exports as unknown as Exports;
  const start =
    exports.memory.grow(Math.ceil((AREA_COUNT * areaBytes + residentBytes) / PAGE_BYTES)) *
    PAGE_BYTES;
  const area = (index: number) =>
    new Float64Array(exports.memory.buffer, start + index * areaBytes, areaLength);
  return {
    exports,
    // The first four are the `Areas` of `crate/src/windows/mod.rs`.
    staging: [area(0), area(1)],
    divisors: area(2),
    output: area(3),
    inbox: area(4),
    scratch: start + 5 * areaBytes,
    residentStart: start + AREA_COUNT * areaBytes,
  };
}
