import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { testTimeout: 120_000, setupFiles: ["../core/test/seed.ts"] },
});
