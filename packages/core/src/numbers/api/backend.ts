import { hasKernels } from "../kernels/workspace.ts";

/**
 * What large inputs run on. `@variadic/wasm` gives "js" where WebAssembly or SIMD is not available.
 *
 * @example
 * backend(); // "wasm"
 */
export function backend(): "wasm" | "js" {
  return hasKernels() ? "wasm" : "js";
}
