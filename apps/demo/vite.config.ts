import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const inDemo = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  base: "./",
  // Neither package exports these files.
  resolve: {
    alias: {
      "vega-data": inDemo("node_modules/vega-datasets/data"),
      "@variadic/compiler/compile": inDemo("../../packages/compiler/src/compile.ts"),
    },
  },
  worker: { format: "es" },
  // The type checker is large, and loads on demand.
  build: { chunkSizeWarningLimit: 6000 },
  test: { testTimeout: 120_000, hookTimeout: 120_000, fileParallelism: false },
});
