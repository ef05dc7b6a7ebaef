import { BLOCK_LENGTH, READ_AHEAD } from "./core.ts";

/** `crate/src/exports.rs`. Addresses are in bytes, lengths in values, and flags are 0 or 1. */
export interface Exports {
  readonly memory: WebAssembly.Memory;
  sum(values: number, length: number, output: number): number;
  min(values: number, length: number, skipNaN: number): number;
  max(values: number, length: number, skipNaN: number): number;
  index_of(values: number, length: number, wanted: number): number;
  squares(values: number, length: number, center: number, scale: number): number;
  drop_nan(values: number, length: number): number;
  between(values: number, length: number, low: number, high: number, output: number): number;
  multiply(a: number, b: number, length: number, skipNaN: number, output: number): number;
  horner(
    values: number,
    length: number,
    coefficients: number,
    degree: number,
    output: number,
  ): void;
  tally(values: number, length: number, edges: number, bins: number, counts: number): void;
}

export interface Instance {
  readonly exports: Exports;
  readonly staging: readonly [Float64Array, Float64Array];
  readonly output: Float64Array;
  readonly resident: Float64Array;
}

const PAGE_BYTES = 65536;

/** The memory grows once, here, before any view of it exists. So no view ever detaches. */
export function instantiate(module: WebAssembly.Module, residentLength: number): Instance {
  const exports = new WebAssembly.Instance(module).exports as unknown as Exports;
  const areaLength = BLOCK_LENGTH + READ_AHEAD;
  const pages = Math.ceil((8 * (3 * areaLength + residentLength)) / PAGE_BYTES);
  const start = exports.memory.grow(pages) * PAGE_BYTES;
  const area = (index: number, length = areaLength) =>
    new Float64Array(exports.memory.buffer, start + 8 * index * areaLength, length);
  return {
    exports,
    staging: [area(0), area(1)],
    output: area(2),
    resident: area(3, residentLength),
  };
}
