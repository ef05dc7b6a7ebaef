import * as core from "@variadic/core";
import { dirname, join, relative } from "pathe";
import ts from "typescript";
import { DISK } from "../src/command/disk.ts";
import { compile } from "../src/compile.ts";

// Projects that exist only in memory. They stand within this package, so that they find the core.

export const ROOT = join(import.meta.dirname, "../in memory");
const OPTIONS = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022"],
  types: [],
  skipLibCheck: true,
};

export const tsconfig = (options = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } });

/** `sources` is the text of `api.ts`, or texts by their paths. */
function textsOf(sources) {
  const all = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig(),
    ...(typeof sources === "string" ? { "api.ts": sources } : sources),
  };
  return new Map(
    Object.entries(all).flatMap(([path, text]) =>
      text === undefined ? [] : [[join(ROOT, path), text]],
    ),
  );
}

function filesOf(texts) {
  const within = (folder) => [...texts.keys()].filter((path) => path.startsWith(`${folder}/`));
  const isOutside = (path) => !path.startsWith(ROOT) && !path.endsWith("/compiler/tsconfig.json");
  return {
    ...DISK,
    readFile: (path) => texts.get(path) ?? DISK.readFile(path),
    fileExists: (path) => texts.has(path) || (isOutside(path) && DISK.fileExists(path)),
    directoryExists: (path) => within(path).length > 0 || DISK.directoryExists(path),
    readDirectory: (folder, extensions) =>
      within(folder).filter(
        (path) =>
          extensions.some((each) => path.endsWith(each)) && !path.includes("/node_modules/"),
      ),
  };
}

/** The messages that stand in the way of an output, each after its place. */
export function problemsOf(sources, request = {}) {
  const result = compile(filesOf(textsOf(sources)), { folder: ROOT, entry: "api.ts", ...request });
  const where = (place) =>
    place ? `${relative(ROOT, place.file)}:${place.line}:${place.column}: ` : "";
  return Array.isArray(result) ? result.map(({ place, message }) => where(place) + message) : [];
}

function loaderFor(texts, files) {
  const modules = new Map();
  const load = (path) => {
    if (modules.has(path)) return modules.get(path);
    const exports = {};
    modules.set(path, exports);
    const compilerOptions = {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    };
    const { outputText } = ts.transpileModule(texts.get(path), { compilerOptions });
    const require = (name) => {
      if (name === "@variadic/core") return core;
      const resolution = { moduleResolution: ts.ModuleResolutionKind.Bundler };
      const found = ts.resolveModuleName(name, path, resolution, files).resolvedModule
        .resolvedFileName;
      return load(found.replace(".d.ts", ".js"));
    };
    new Function("exports", "require", outputText)(exports, require);
    return exports;
  };
  return load;
}

const parsedFiles = new Map();

/** What `tsc` says of some files, as `[file, line, message]`. */
function typeErrors(files, paths, options) {
  const settings = ts.convertCompilerOptionsFromJson({ ...OPTIONS, ...options }, ROOT).options;
  const host = {
    ...ts.createCompilerHost(settings),
    fileExists: files.fileExists,
    readFile: files.readFile,
    directoryExists: files.directoryExists,
    getSourceFile(path, version) {
      const parse = () => ts.createSourceFile(path, files.readFile(path), version);
      if (path.startsWith(ROOT)) return parse();
      if (!parsedFiles.has(path)) parsedFiles.set(path, parse());
      return parsedFiles.get(path);
    },
  };
  return ts
    .getPreEmitDiagnostics(ts.createProgram(paths, settings, host))
    .map(({ file, start, messageText }) => [
      file && relative(ROOT, file.fileName),
      file?.getLineAndCharacterOfPosition(start).line,
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    ]);
}

const STRICTEST = {
  outDir: "out",
  declaration: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  erasableSyntaxOnly: true,
  allowJs: true,
};

/** A standalone output is a library's own source, and so meets any setting. */
const FOR_LIBRARIES = {
  ...STRICTEST,
  allowJs: false,
  isolatedDeclarations: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedParameters: true,
};

/** Compiles a project. `api` is the output once it has run, and `load` runs any other file. */
export function build(sources, request = {}) {
  const texts = textsOf(sources);
  const files = filesOf(texts);
  const output = compile(files, { folder: ROOT, entry: "api.ts", ...request });
  if (Array.isArray(output)) throw output[0];
  texts.set(output.path, output.text);
  const load = loaderFor(texts, files);
  return {
    ...output,
    get api() {
      return load(output.path);
    },
    load: (path) => load(join(ROOT, path)),
    /** All the errors, with these further files. */
    check(more, options = {}) {
      for (const [path, text] of Object.entries(more)) texts.set(join(ROOT, path), text);
      return typeErrors(
        files,
        [output.path, ...Object.keys(more).map((path) => join(ROOT, path))],
        options,
      );
    },
    /** The errors in the output under the strictest settings, and in a program that imports it as `api`. */
    errors(program = "", options = {}) {
      const name = `./${relative(dirname(output.path), output.path).replace(/ts$/, "js")}`;
      const user = `import * as api from "${name}";\nimport * as core from "@variadic/core";\nvoid [api, core];\n${program}`;
      const errors = this.check(
        { [relative(ROOT, join(output.path, "../user.ts"))]: user },
        { ...(request.standalone ? FOR_LIBRARIES : STRICTEST), ...options },
      );
      const lines = output.text.split("\n");
      return errors
        .filter(([file]) => !file || file.endsWith("user.ts") || output.path.endsWith(file))
        .map((error) => (output.path.endsWith(error[0]) ? [...error, lines[error[1]]] : error));
    },
  };
}

/** The code and the parameter of the error that a call throws, or "passes". */
export function outcomeOf(call) {
  try {
    call();
    return "passes";
  } catch (error) {
    if (!(error instanceof core.ArgumentError)) throw error;
    return [error.code, error.parameter].filter(Boolean).join(" ");
  }
}
