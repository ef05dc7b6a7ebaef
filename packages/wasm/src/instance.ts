import type * as Declared from "../module/kernels.d.ts";
import { BLOCK_LENGTH, READ_AHEAD } from "./core.ts";

/** Addresses are in bytes, and lengths in values. */
export type Exports = typeof Declared & { readonly memory: WebAssembly.Memory };

export interface Instance {
  readonly exports: Exports;
  readonly staging: readonly [Float64Array, Float64Array];
  readonly output: Float64Array;
  /** For values that are copied in as they are. */
  readonly inbox: Float64Array;
  /** Where the room for pins begins. */
  readonly residentStart: number;
}

const PAGE_BYTES = 65536;

/** The memory grows once, here, before any view of it exists. So no view ever detaches. */
export function instantiate(module: WebAssembly.Module, residentBytes: number): Instance {
  const areaLength = BLOCK_LENGTH + READ_AHEAD;
  const areaBytes = 8 * areaLength;
  const exports = new WebAssembly.Instance(module).exports as unknown as Exports;
  const start =
    exports.memory.grow(Math.ceil((4 * areaBytes + residentBytes) / PAGE_BYTES)) * PAGE_BYTES;
  const area = (index: number) =>
    new Float64Array(exports.memory.buffer, start + index * areaBytes, areaLength);
  return {
    exports,
    staging: [area(0), area(1)],
    output: area(2),
    inbox: area(3),
    residentStart: start + 4 * areaBytes,
  };
}
