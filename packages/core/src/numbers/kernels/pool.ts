import { accelerator } from "#backend";
import { createJsKernels } from "./js-kernels.ts";
import type { Kernels } from "./kernels.ts";

// An iterator or a getter may call back in while a staging area is half full.
// So a call takes its kernels out of a pool, and a nested call gets others.
const MAX_IDLE = 4;
const idleJs: Kernels[] = [];
const idleAccelerated: Kernels[] = [];

/** Runs `work` with the kernels that are fastest for about `length` values. */
export function withKernels<Result>(length: number, work: (kernels: Kernels) => Result): Result {
  const accelerated =
    length > accelerator.threshold ? (idleAccelerated.pop() ?? accelerator.create()) : undefined;
  const idle = accelerated ? idleAccelerated : idleJs;
  const kernels = accelerated ?? idleJs.pop() ?? createJsKernels();
  try {
    return work(kernels);
  } finally {
    if (idle.length < MAX_IDLE) idle.push(kernels);
  }
}

/**
 * What large inputs run on. `@variadic/wasm` gives "js" where WebAssembly or SIMD is not available.
 *
 * @example
 * backend(); // "wasm"
 */
export function backend(): "wasm" | "js" {
  if (idleAccelerated.length > 0) return "wasm";
  const kernels = accelerator.create(true);
  if (kernels) idleAccelerated.push(kernels);
  return kernels ? "wasm" : "js";
}
