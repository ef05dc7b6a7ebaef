/** The build of both published packages: ESM and CommonJS, each with types and a source map. */
export const libraryBuild = {
  entry: { index: "src/index.ts" },
  format: ["esm" as const, "cjs" as const],
  platform: "neutral" as const,
  target: "es2022",
  sourcemap: true,
  dts: { sourcemap: false },
};
