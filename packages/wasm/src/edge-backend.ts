import { createBackend } from "./backend.ts";
import type { Backend } from "./core.ts";
import module from "./kernels.wasm";

/** An edge host compiles no WebAssembly from bytes, but it can import the file that the build puts beside this one. */
export const accelerator: Backend = /* @__PURE__ */ createBackend(() => module);
