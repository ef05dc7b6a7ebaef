import base64 from "../module/kernels.wasm?base64";
import { createBackend } from "./backend.ts";
import type { Backend } from "./core.ts";

/** The module travels inside the JavaScript, so no bundler or server has to know about it. */
export const accelerator: Backend = /* @__PURE__ */ createBackend(
  () => new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))),
);
