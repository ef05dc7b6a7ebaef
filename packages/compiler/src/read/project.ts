import { dirname, join } from "pathe";
import ts from "typescript";
import { Problem } from "../model/problem.ts";
import { placeAt } from "./nodes.ts";

/** All that reading knows of the outside. `ts.sys` is one, with the folder of TypeScript's `lib` files. Paths are absolute, with `/`. */
export interface Files extends ts.ParseConfigHost {
  readonly libFolder: string;
}

export interface Project {
  /** As the project has them. */
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
}

/** A newer TypeScript has options and values that ours does not know. A project may also be empty. */
const HARMLESS_CODES = [5023, 5025, 6046, 18002, 18003];

export function problemFrom(diagnostic: ts.Diagnostic, cure: string, file = ""): Problem {
  const cause = ts.flattenDiagnosticMessageText(diagnostic.messageText, " ").replace(/\.$/, "");
  const place = diagnostic.file
    ? placeAt(diagnostic.file, diagnostic.start ?? 0)
    : { file, line: 1, column: 1 };
  return new Problem(place, `${cause}. ${cure}`);
}

function parseConfig(files: Files, path: string): ts.ParsedCommandLine {
  const text = files.readFile(path);
  if (text === undefined)
    throw new Problem(
      undefined,
      `there is no project at ${path}. Give --project the path of a tsconfig.json`,
    );
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(path, text),
    files,
    dirname(path),
    undefined,
    path,
  );
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => !HARMLESS_CODES.includes(code));
  if (error) throw problemFrom(error, "Mend the project's settings", path);
  return parsed;
}

/** The project that `--project` names, or else the one nearest to the file `near`. */
export function loadProject(files: Files, given: string | undefined, near: string): Project {
  const named = given && !given.endsWith(".json") ? join(given, "tsconfig.json") : given;
  const path = named ?? ts.findConfigFile(dirname(near), (each) => files.fileExists(each));
  if (path === undefined) return { options: {}, fileNames: [] };
  const project = parseConfig(files, path);
  if (project.fileNames.includes(near)) return project;
  // A solution only refers to the projects that hold the files.
  const parts = (project.projectReferences ?? [])
    .map(ts.resolveProjectReferencePath)
    .filter((each) => files.fileExists(each));
  return (
    parts
      .map((each) => parseConfig(files, each))
      .find(({ fileNames }) => fileNames.includes(near)) ?? project
  );
}

export function usesNodeResolution({ module, moduleResolution }: ts.CompilerOptions): boolean {
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  if (moduleResolution !== undefined)
    return moduleResolution === Node16 || moduleResolution === NodeNext;
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The project's options, but for those that would hide something of a signature. */
export function readingOptions(own: ts.CompilerOptions): ts.CompilerOptions {
  const keepsResolution =
    usesNodeResolution(own) || own.moduleResolution === ts.ModuleResolutionKind.Node10;
  const lib = own.lib ?? ["lib.dom.d.ts", "lib.dom.iterable.d.ts"];
  // An edition that our TypeScript does not know has been left out.
  const hasEdition = lib.some((name) => /^lib\.es(\d+|next)\.d\.ts$/.test(name));
  return {
    ...own,
    ...(!keepsResolution && {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    }),
    target: ts.ScriptTarget.ESNext,
    lib: hasEdition ? lib : ["lib.esnext.d.ts", ...lib],
    noLib: false,
    strict: own.strict ?? true,
    strictNullChecks: true,
    allowJs: true,
    noEmit: true,
  };
}

export function createProgram(
  files: Files,
  project: Project,
  entry: string,
  output: string,
): ts.Program {
  const host: ts.CompilerHost = {
    ...files,
    getSourceFile(path, settings) {
      const text = files.readFile(path)?.replace(/^\uFEFF/, "");
      // Half of the text of TypeScript's own declarations is comments, and none has a tag of ours.
      const { ParseNone, ParseAll } = ts.JSDocParsingMode;
      const jsDocParsingMode = path.startsWith(files.libFolder) ? ParseNone : ParseAll;
      return text === undefined
        ? undefined
        : ts.createSourceFile(path, text, {
            ...(settings as ts.CreateSourceFileOptions),
            jsDocParsingMode,
          });
    },
    getDefaultLibLocation: () => files.libFolder,
    getDefaultLibFileName: (options) => join(files.libFolder, ts.getDefaultLibFileName(options)),
    getCurrentDirectory: () => dirname(output),
    getCanonicalFileName: (path) => (files.useCaseSensitiveFileNames ? path : path.toLowerCase()),
    useCaseSensitiveFileNames: () => files.useCaseSensitiveFileNames,
    getNewLine: () => "\n",
    readDirectory: undefined,
    writeFile() {},
  };
  // Any other file matters only if it adds to the globals or to a module.
  const mayAddTypes = (path: string) => {
    if (/\.d\.[cm]?ts$/.test(path)) return true;
    const text = files.readFile(path) ?? "";
    return !/^(import|export)\b/m.test(text) || /\bdeclare\s+(global|module)\b/.test(text);
  };
  const others = project.fileNames.filter(
    (path) => path !== output && path !== entry && mayAddTypes(path),
  );
  return ts.createProgram([entry, ...others], readingOptions(project.options), host);
}
