import { defineConfig } from "vitest/config";

function project(name: string, folders: string[]) {
  const include = folders.map((folder) => `${folder}/*.test.ts`);
  return {
    test: {
      name,
      include,
      testTimeout: 600_000,
      hookTimeout: 900_000,
      setupFiles: ["../packages/core/test/seed.ts"],
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      // These need nothing but Node, so `npm test` runs them.
      project("quick", ["checks", "conformance", "wasm"]),
      // These install other runtimes and tools.
      project("packaging", ["packaging"]),
      // These need Python, a JDK, and the folder in REFERENCE_DATA.
      project("reference", ["reference"]),
    ],
  },
});
