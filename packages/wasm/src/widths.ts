import { KINDS, type Kind, type Typed } from "./core.ts";
import type { Exports, Instance } from "./instance.ts";

/** So much is copied at a time. It is still in the processor's cache when the kernel reads it. */
const STRETCH_BYTES = 32768;

const SUFFIXES = {
  Float64Array: "f64",
  Float32Array: "f32",
  Int32Array: "i32",
  Uint32Array: "u32",
  Int16Array: "i16",
  Uint16Array: "u16",
  Int8Array: "i8",
  Uint8Array: "u8",
  Uint8ClampedArray: "u8",
} as const satisfies Record<Kind, string>;

/** The kernels for one kind of typed array, and two places to copy it to. */
export interface Width {
  /** `parts` and `output` are for floats, whose kernel gives a count of parts in place of the sum. */
  readonly sum: Exports["sum_f32"];
  readonly extent: Exports["extent_f32"];
  readonly float:
    | { readonly [Name in "blank_nan" | "multiply" | "dot"]: Exports[`${Name}_f32`] }
    | undefined;
  readonly inboxes: readonly [Typed, Typed];
  /** The most values for one call. With fewer, a sum of singles more often needs only one level. */
  readonly limit: number;
}

export function createWidth({ exports: wasm, inbox }: Instance, kind: Kind): Width {
  const suffix = SUFFIXES[kind];
  const isFloat = suffix === "f32" || suffix === "f64";
  const Values = KINDS[kind] as Float64ArrayConstructor;
  const inboxAt = (offset: number) =>
    new Values(inbox.buffer, inbox.byteOffset + offset, STRETCH_BYTES / Values.BYTES_PER_ELEMENT);
  return {
    sum: wasm[`sum_${suffix}`],
    extent: wasm[`extent_${suffix}`],
    float: isFloat
      ? {
          blank_nan: wasm[`blank_nan_${suffix}`],
          multiply: wasm[`multiply_${suffix}`],
          dot: wasm[`dot_${suffix}`],
        }
      : undefined,
    inboxes: [inboxAt(0), inboxAt(STRETCH_BYTES)],
    limit: isFloat ? 1024 * Values.BYTES_PER_ELEMENT : 32768,
  };
}
