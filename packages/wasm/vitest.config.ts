import { defineConfig } from "vitest/config";
import { ALL_CORES } from "../../tooling/config/vitest.ts";
import { wasmBackend } from "../../tooling/config/wasm-backend.ts";

// The core's numeric suite runs here too, with this package's kernels behind it.
export default defineConfig({
  plugins: [wasmBackend("src/embedded-backend.ts")],
  test: {
    ...ALL_CORES,
    include: ["src/**/*.test.ts", "../core/src/numbers/**/*.test.ts"],
    setupFiles: ["../core/test/seed.ts"],
    testTimeout: 120_000,
  },
});
