import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import typia from "typia/lib/transform";
import { execute } from "../../execute.ts";
import { COMMAND } from "../../paths.ts";
import type { Program } from "./case.ts";

const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  lib: ["es2022"],
  types: [],
  skipLibCheck: true,
};

function transformWithTypia(folder: string): void {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, outDir: "out" }, folder);
  const program = ts.createProgram([join(folder, "api.ts")], options);
  const addDiagnostic = ({ messageText }: ts.Diagnostic) => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
  program.emit(undefined, undefined, undefined, false, {
    before: [typia(program, {}, { addDiagnostic })],
  });
}

/** Gives the module that has the checks. */
function generate(folder: string, generator: Program["generator"]): string {
  if (!generator) return "./api.ts";
  if (generator === "typia") {
    transformWithTypia(folder);
    return "./out/api.js";
  }
  execute(process.execPath, [COMMAND, "api.ts", ...generator.split(" ").slice(1)], { cwd: folder });
  return "./api.generated.ts";
}

/** Writes each bundle into `root`, minified as a library's user would have it. */
export function buildPrograms(root: string, programs: readonly Program[]): void {
  programs.forEach(({ source, generator, bundles }, index) => {
    const folder = join(root, `${index}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "api.ts"), source);
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: OPTIONS }));
    const module = generate(folder, generator);
    for (const [name, exported] of Object.entries(bundles))
      buildSync({
        stdin: { contents: `export ${exported} from "${module}";`, resolveDir: folder },
        outfile: join(root, `${name}.mjs`),
        bundle: true,
        minify: true,
        format: "esm",
        target: "es2022",
      });
  });
}
