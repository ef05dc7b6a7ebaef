import { fileURLToPath } from "node:url";
import { arrowFunctions } from "./arrow-functions.ts";
import { shortenPrivateFields } from "./private-fields.ts";

/** The build of both published packages: ESM and CommonJS, each with types and a source map. */
export const libraryBuild = {
  entry: { index: "src/index.ts" },
  format: ["esm" as const, "cjs" as const],
  platform: "neutral" as const,
  target: "es2022",
  sourcemap: true,
  // Names and lines stay, for stack traces.
  minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
  plugins: [arrowFunctions, shortenPrivateFields],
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
