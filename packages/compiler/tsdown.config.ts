import { copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineConfig, type Rolldown } from "tsdown";

// The command has no dependency. It is also part of the package that git installs, where a user of
// the core alone would get one too. So it carries TypeScript as it is, and the rest is bundled.

const require = createRequire(import.meta.url);
const folderOf = (name: string, from = require) => dirname(from.resolve(`${name}/package.json`));

function carryTypeScript(): void {
  const lib = join(folderOf("typescript"), "lib");
  mkdirSync("dist/typescript", { recursive: true });
  copyFileSync(join(lib, "typescript.js"), "dist/typescript/typescript.cjs");
  for (const file of readdirSync(lib).filter((name) => name.startsWith("lib.")))
    copyFileSync(join(lib, file), join("dist/typescript", file));
}

function carryLicences(): void {
  const signalExit = createRequire(require.resolve("write-file-atomic")).resolve("signal-exit");
  const files = {
    typescript: join(folderOf("typescript"), "LICENSE.txt"),
    "typescript-third-party": join(folderOf("typescript"), "ThirdPartyNoticeText.txt"),
    pathe: join(require.resolve("pathe"), "../../LICENSE"),
    "write-file-atomic": join(folderOf("write-file-atomic"), "LICENSE.md"),
    "signal-exit": join(signalExit, "../../../LICENSE.txt"),
  };
  mkdirSync("dist/licenses", { recursive: true });
  for (const [name, file] of Object.entries(files)) copyFileSync(file, `dist/licenses/${name}.txt`);
}

/** As in Vite, an import that ends in `?raw` gives the text of its file. */
const rawText: Rolldown.Plugin = {
  name: "raw-text",
  resolveId: (id, importer) => (id.endsWith("?raw") ? join(importer!, "..", id) : null),
  load: (id) =>
    id.endsWith("?raw")
      ? { code: readFileSync(id.slice(0, -4), "utf8"), moduleType: "text" }
      : null,
};

export default defineConfig({
  entry: { variadic: "src/command/main.ts" },
  // To import TypeScript as a module, Node would first scan its 9 MB for names.
  format: "cjs",
  platform: "node",
  target: "es2022",
  dts: false,
  plugins: [rawText],
  deps: { neverBundle: ["typescript"], onlyBundle: false },
  // From Node 22 on, later runs then start sooner, as those of `tsc` do.
  banner: 'require("node:module").enableCompileCache?.();',
  outputOptions: { paths: { typescript: "./typescript/typescript.cjs" } },
  hooks: {
    "build:done"() {
      carryTypeScript();
      carryLicences();
    },
  },
});
