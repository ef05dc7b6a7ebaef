import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import * as library from "@variadic/core";
import ts from "typescript";
import declarations from "../../../node_modules/@variadic/core/dist/index.d.ts?raw";
import { PACKAGE_NAMES } from "../import-names.ts";

export const PROGRAM_FILE = "/program.ts";
export const SOURCE_FILE = "/api.ts";
export const LIBS = ["lib.es2023.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"];

const LIBRARIES = import.meta.glob<string>(
  "../../../node_modules/typescript/lib/lib.{es5,es20*,decorators*,webworker,webworker.iterable}.d.ts",
  { query: "?raw", import: "default", eager: true, exhaustive: true },
);

export const LIBRARY_FILES = Object.entries(LIBRARIES).map(
  ([path, text]) => [path.slice(path.lastIndexOf("/")), text] as const,
);

/** The code runs in a worker, with every export in scope. */
export function createEnvironment() {
  const globals = Object.keys(library).map(
    (name) => `declare const ${name}: typeof import("./variadic").${name};`,
  );
  const files = new Map([
    ...LIBRARY_FILES,
    ["/variadic.d.ts", declarations],
    ["/globals.d.ts", globals.join("\n")],
    [PROGRAM_FILE, " "],
    [SOURCE_FILE, " "],
  ]);
  return createVirtualTypeScriptEnvironment(
    createSystem(files),
    [PROGRAM_FILE, SOURCE_FILE, "/globals.d.ts"],
    ts,
    {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      lib: LIBS,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      paths: Object.fromEntries(PACKAGE_NAMES.map((name) => [name, ["/variadic.d.ts"]])),
      types: [],
    },
  );
}
