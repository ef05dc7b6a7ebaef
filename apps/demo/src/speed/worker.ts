import { loopSum } from "@variadic/reader";
import type { ContenderId, Timing, Trial } from "./contenders.ts";
import { createData } from "./data.ts";

type Sum = (values: Float64Array) => number;

const WARM_UP_MS = 80;
/** Far above the grain of the browser's clock. */
const SAMPLE_MS = 20;
const SAMPLES = 3;

const LOAD: Record<ContenderId, () => Promise<{ sum: Sum; backend?: () => string }>> = {
  loop: async () => ({ sum: loopSum }),
  "d3-sum": async () => import("d3-array").then(({ sum }) => ({ sum })),
  "d3-fsum": async () => import("d3-array").then(({ fsum }) => ({ sum: fsum })),
  core: async () => import("@variadic/core").then(({ sum }) => ({ sum })),
  wasm: async () => import("@variadic/wasm").then(({ sum, backend }) => ({ sum, backend })),
};

async function measure({ id, size }: Trial): Promise<Timing> {
  const { sum, backend } = await LOAD[id]();
  const { values, exactSum } = createData(size);
  let isExact = true;
  const time = (repeats: number) => {
    const start = performance.now();
    for (let turn = 0; turn < repeats; turn++) {
      if (sum(values) !== exactSum) isExact = false;
    }
    return performance.now() - start;
  };

  let repeats = 1;
  for (let warm = 0, elapsed = 0; warm < WARM_UP_MS || elapsed < SAMPLE_MS; warm += elapsed) {
    elapsed = time(repeats);
    if (elapsed < SAMPLE_MS) repeats *= 2;
  }
  const fastest = Math.min(...Array.from({ length: SAMPLES }, () => time(repeats)));
  return { id, size, nanoseconds: (fastest * 1e6) / repeats / size, isExact, backend: backend?.() };
}

addEventListener("message", ({ data }: MessageEvent<Trial>) => {
  measure(data).then((timing) => postMessage(timing), reportError);
});
