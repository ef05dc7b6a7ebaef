import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const SUFFIX = "?hex";
const VIRTUAL = "\0hex:";

/** A plug-in for tsdown and vitest. It puts `backendFile` behind the core's `#backend` import, and inlines the module. */
export function wasmBackend(backendFile: string) {
  let moduleFile = "";
  return {
    name: "wasm-backend",
    enforce: "pre" as const,
    resolveId(id: string, importer = ""): string | undefined {
      if (id === "#backend") return resolve(backendFile);
      if (!id.endsWith(SUFFIX)) return undefined;
      moduleFile = resolve(dirname(importer), id.slice(0, -SUFFIX.length));
      // Not the file's path, which the bundler would write into the output.
      return `${VIRTUAL}kernels`;
    },
    load(id: string): string | undefined {
      return id.startsWith(VIRTUAL)
        ? `export default "${readFileSync(moduleFile, "hex")}";`
        : undefined;
    },
  };
}
