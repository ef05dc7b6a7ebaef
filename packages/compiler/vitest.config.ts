import { defineConfig } from "vitest/config";
import { ALL_CORES } from "../../tooling/config/vitest.ts";

export default defineConfig({
  test: { ...ALL_CORES, testTimeout: 120_000, setupFiles: ["../core/test/seed.ts"] },
});
