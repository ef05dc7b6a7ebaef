import { createReserve } from "./arenas.ts";
import type { Backend } from "./core.ts";
import { type Instance, instantiate } from "./instance.ts";
import { createSelectors } from "./selectors.ts";
import { createWorkspace } from "./wasm-kernels.ts";

/** Measured: SIMD repays the copy and the call from about 100 values for `sum`, and from here for `norm`. */
const THRESHOLD = 256;

const FIRST_PAUSE = 64;
const MAX_PAUSE = 65536;

/**
 * Before an engine refuses a memory, it collects garbage several times. So after a refusal some
 * requests are turned down without asking it, and more each time.
 */
function withPauses(attempt: (residentBytes: number) => Instance | undefined) {
  let pause = 0;
  let left = 0;
  return (isUrgent: boolean, residentBytes: number): Instance | undefined => {
    if (left-- > 0 && !isUrgent) return undefined;
    const instance = attempt(residentBytes);
    pause = instance ? 0 : Math.min(MAX_PAUSE, 4 * pause || FIRST_PAUSE);
    left = pause;
    return instance;
  };
}

/** `compile` runs once, on first use. Where it throws, the TypeScript kernels serve for good. */
export function createBackend(compile: () => WebAssembly.Module): Backend {
  let module: WebAssembly.Module | undefined;
  let isUnavailable = false;
  function attempt(residentBytes: number): Instance | undefined {
    if (isUnavailable) return undefined;
    try {
      module ??= compile();
      return instantiate(module, residentBytes);
    } catch {
      isUnavailable = !module;
      return undefined;
    }
  }
  const [forCalls, forPins] = [withPauses(attempt), withPauses(attempt)];
  const forSelectors = withPauses(attempt);
  let reserve: Backend["reserve"] | undefined;
  return {
    threshold: THRESHOLD,
    create(isAsked = false) {
      const instance = forCalls(isAsked, 0);
      return instance && createWorkspace(instance, false);
    },
    createSelector: createSelectors((bytes) => forSelectors(false, bytes)),
    reserve(kind, length) {
      reserve ??= createReserve((bytes) => forPins(false, bytes));
      return reserve(kind, length);
    },
  };
}
