import { defineConfig } from "vitest/config";
import { ALL_CORES } from "../../tooling/config/vitest.ts";

const common = { include: ["src/**/*.test.ts"], testTimeout: 120_000 };

// The suite runs twice, so that it holds with code generation and without. Of the numeric
// functions only `declare` has to do with that.
export default defineConfig({
  test: {
    ...ALL_CORES,
    projects: [
      { test: { ...common, name: "compiled", setupFiles: ["test/seed.ts"] } },
      {
        test: {
          ...common,
          name: "interpreted",
          exclude: ["src/numbers/!(declare)/**"],
          setupFiles: ["test/seed.ts", "test/interpret-only.ts"],
        },
      },
      {
        test: {
          name: "types",
          include: [],
          typecheck: { enabled: true, only: true, tsconfig: "test/tsconfig.json" },
        },
      },
    ],
  },
});
