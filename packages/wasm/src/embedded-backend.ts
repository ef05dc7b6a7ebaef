import hex from "../module/kernels.wasm?hex";
import { createBackend } from "./backend.ts";
import type { Backend } from "./core.ts";

type Bytes = Uint8Array<ArrayBuffer>;

/** "0" to "9" and "a" to "f". */
const digitOf = (code: number) => (code & 15) + 9 * (code >> 6);

/** Natively where it can be, as a loop that is not yet optimised would slow the first call down. */
function decode(text: string): Bytes {
  const { Buffer: buffer } = globalThis as {
    Buffer?: { from(text: string, encoding: string): Bytes };
  };
  const native =
    (Uint8Array as { fromHex?(text: string): Bytes }).fromHex?.(text) ?? buffer?.from(text, "hex");
  if (native) return native;
  const bytes = new Uint8Array(text.length / 2);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] =
      16 * digitOf(text.charCodeAt(2 * index)) + digitOf(text.charCodeAt(2 * index + 1));
  return bytes;
}

/**
 * The module travels inside the JavaScript, so no bundler or server has to know about it.
 * In hexadecimal it compresses to two thirds of what base64 does.
 */
export const accelerator: Backend = /* @__PURE__ */ createBackend(
  () => new WebAssembly.Module(decode(hex)),
);
