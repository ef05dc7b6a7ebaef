import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The declarations have no source map, yet the bundler points to one. */
export function dropDeclarationMapLinks(): void {
  for (const file of ["dist/index.d.ts", "dist/index.d.cts"])
    writeFileSync(file, readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=.*$/m, ""));
}

/** The build of both published packages: ESM and CommonJS, each with types and a source map. */
export const libraryBuild = {
  entry: { index: "src/index.ts" },
  format: ["esm" as const, "cjs" as const],
  platform: "neutral" as const,
  // `lib` in tsconfig.base.json holds the methods to the same year.
  target: "es2022",
  sourcemap: true,
  dts: { sourcemap: false },
};

const NO_GENERATOR = new URL("../../packages/core/src/compile/no-generator.ts", import.meta.url);

/** An entry for hosts that refuse even a mention of code generation. It shares the types of `index`. */
export function edgeBuild(name: string) {
  return {
    ...libraryBuild,
    entry: { [name]: "src/index.ts" },
    format: "esm" as const,
    dts: false,
    alias: { "#generator": fileURLToPath(NO_GENERATOR) },
  };
}
