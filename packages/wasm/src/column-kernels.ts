import type { Kernels } from "./core.ts";
import type { Instance } from "./instance.ts";

export function createColumnKernels({
  exports: wasm,
  inbox,
}: Instance): Pick<Kernels, "widenIntegers" | "blankNulls"> {
  const allWords = new Int32Array(inbox.buffer, 0, inbox.byteOffset / 4);
  const bytes = new Uint8Array(inbox.buffer, inbox.byteOffset, inbox.byteLength);
  return {
    widenIntegers(words, isSigned, target, at) {
      const address = target.byteOffset + 8 * at;
      allWords.set(words, address / 4);
      return !!wasm.widen_integers(address, words.length / 2, +isSigned);
    },
    blankNulls(bitmap, first, length, target, at) {
      bytes.set(bitmap.subarray(Math.floor(first / 8), Math.ceil((first + length) / 8)));
      wasm.blank_nulls(target.byteOffset + 8 * at, length, bytes.byteOffset, first % 8);
    },
  };
}
