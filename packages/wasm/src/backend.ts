import type { Backend } from "./core.ts";
import { instantiate } from "./instance.ts";
import { createWasmKernels } from "./wasm-kernels.ts";

/** Measured: SIMD repays the copy and the call from about 100 values for `sum`, and from here for `norm`. */
const THRESHOLD = 256;

/** `compile` runs once, on first use. Where it throws, the TypeScript kernels serve. */
export function createBackend(compile: () => WebAssembly.Module): Backend {
  let module: WebAssembly.Module | undefined;
  let isUnavailable = false;
  return {
    threshold: THRESHOLD,
    create(residentLength) {
      if (isUnavailable) return undefined;
      try {
        module ??= compile();
        const instance = instantiate(module, residentLength);
        return { kernels: createWasmKernels(instance), resident: instance.resident };
      } catch {
        // A pin that is too large says nothing about the next call.
        isUnavailable = !module || residentLength === 0;
        return undefined;
      }
    },
  };
}
