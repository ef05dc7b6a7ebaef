import { defineConfig } from "vitest/config";

const common = { include: ["src/**/*.test.ts"], testTimeout: 120_000 };

// The whole suite runs twice, so that it holds with code generation and without.
export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: "compiled", setupFiles: ["test/seed.ts"] } },
      {
        test: {
          ...common,
          name: "interpreted",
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
