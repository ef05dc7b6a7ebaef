import type { Backend } from "./kernels.ts";

/** The core has no faster kernels. The build of `@variadic/wasm` replaces this module. */
export const accelerator: Backend | undefined = undefined;
