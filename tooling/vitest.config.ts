import { defineConfig } from "vitest/config";
import { ALL_CORES } from "./config/vitest.ts";

const REFERENCE = "oracles/*.reference.test.ts";

function project(name: string, include: string, exclude: string[] = []) {
  return {
    test: {
      name,
      include: [include],
      exclude,
      testTimeout: 600_000,
      hookTimeout: 900_000,
      setupFiles: ["../packages/core/test/seed.ts"],
    },
  };
}

export default defineConfig({
  test: {
    ...ALL_CORES,
    projects: [
      // These need nothing but Node, so `npm test` runs them.
      project("quick", "{checks,oracles,wasm}/*.test.ts", [REFERENCE]),
      // These install other runtimes and tools.
      project("packaging", "packaging/*.test.ts"),
      // These need Python, a JDK, and the folder in REFERENCE_DATA.
      project("reference", REFERENCE),
    ],
  },
});
