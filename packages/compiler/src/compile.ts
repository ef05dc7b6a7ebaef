import { dirname, join, resolve } from "pathe";
import {
  type Checked,
  callablesOf,
  isGeneric,
  type Module,
  obstacleToTypes,
} from "./model/model.ts";
import { type Note, Problem } from "./model/problem.ts";
import { printDeclarations } from "./print/declarations.ts";
import { printStandalone } from "./print/standalone/standalone.ts";
import { defaultOutput, entryFile, packageTypes, typesFile } from "./read/entry.ts";
import { type Files, loadProject, type Project } from "./read/project.ts";
import { read } from "./read/read.ts";
import { faultyDeclarations } from "./read/verify.ts";

// From an entry to the text of its output. It knows the outside only through `Files`, so it runs in a browser too.

export interface Request {
  /** The folder that the paths are relative to. */
  readonly folder: string;
  readonly entry: string;
  readonly out?: string | undefined;
  readonly project?: string | undefined;
  readonly from?: string | undefined;
  readonly all?: boolean | undefined;
  readonly standalone?: boolean | undefined;
}

export interface Output {
  readonly path: string;
  readonly text: string;
  readonly module: Module;
  readonly notes: readonly Note[];
}

/** By the name of the package, the module that has `fn`. */
const RUNTIMES = {
  "@variadic/core": "@variadic/core",
  "@variadic/wasm": "@variadic/wasm",
  variadic: "variadic/core",
};

/** The nearest that is installed. One that the project depends on goes before one that it merely got. */
function installedRuntime(files: Files, folder: string): string | undefined {
  const manifest = files.readFile(join(folder, "package.json")) ?? "";
  const installed = Object.entries(RUNTIMES).filter(([name]) =>
    // The package `variadic` on npm is not ours, and has no such export.
    files
      .readFile(join(folder, "node_modules", name, "package.json"))
      ?.includes(name === "variadic" ? '"./core"' : name),
  );
  const found = installed.find(([name]) => manifest.includes(`"${name}"`)) ?? installed[0];
  return (
    found?.[1] ??
    (dirname(folder) === folder ? undefined : installedRuntime(files, dirname(folder)))
  );
}

function outputPath({ folder, entry, out }: Request, file: string | undefined): string {
  if (out === undefined && file === undefined)
    throw new Problem(
      undefined,
      `${entry} is no file here. If it is a package, add --out with the file to write`,
    );
  const path = out === undefined ? defaultOutput(file!) : resolve(folder, out);
  if (!/(?<!\.d)\.[cm]?ts$/.test(path))
    throw new Problem(
      undefined,
      `the output is TypeScript, and ${out} is no name for it. Give --out a file that ends in .ts`,
    );
  if (path === file)
    throw new Problem(undefined, `the output would replace the entry. Give --out another file`);
  return path;
}

function typeNote(checked: Checked): Note | [] {
  const obstacle = obstacleToTypes(checked);
  if (!obstacle) return [];
  const message = `the output declares ${checked.name} with typeof, as ${obstacle.reason}`;
  return { place: obstacle.place, message };
}

/** A generic export whose types do not compile in the output gets those of the plain one. */
function standaloneOutput(
  files: Files,
  project: Project,
  path: string,
  module: Module,
): Omit<Output, "notes"> {
  const { text, locals } = printStandalone(module);
  const faulty = module.checked.some(isGeneric)
    ? faultyDeclarations(files, project, path, text)
    : undefined;
  const checked = module.checked.map((each, index) => {
    if (!faulty?.has(locals[index]) || !isGeneric(each)) return each;
    const { place } = callablesOf(each)[0]!;
    const cure = "Export the types that it uses";
    return { ...each, obstacle: { place, reason: "its types would not compile there", cure } };
  });
  const mended = { ...module, checked };
  return { path, module: mended, text: faulty?.size ? printStandalone(mended).text : text };
}

function compileOrThrow(files: Files, request: Request): Output | Problem[] {
  const { folder, all = false, standalone = false } = request;
  const file = entryFile(files, request.entry, folder);
  const path = outputPath(request, file);
  // A package's own project is not the one that compiles the output.
  const near = file === undefined || file.includes("/node_modules/") ? path : file;
  const project = loadProject(files, request.project && resolve(folder, request.project), near);
  const entry = file ? typesFile(files, file) : packageTypes(files, project, request.entry, path);
  const reading = read(files, {
    project,
    entry,
    packageName: file ? undefined : request.entry,
    output: path,
    all,
    standalone,
  });
  if ("problems" in reading) return [...reading.problems];

  const { module } = reading;
  const notes = [...reading.notes];
  const isIdle = module.checked.length === 0 && !all;
  if (isIdle)
    notes.push({
      place: undefined,
      message: "nothing is marked. Add @variadic to a function's doc comment, or pass --all",
    });
  if (standalone) {
    const output = standaloneOutput(files, project, path, module);
    return { ...output, notes: [...notes, ...output.module.checked.flatMap(typeNote)] };
  }
  const from = request.from ?? installedRuntime(files, dirname(path));
  if (!from && !isIdle)
    notes.push({
      place: undefined,
      message:
        "the output imports @variadic/core, which is not installed. Install it, or pass --from or --standalone",
    });
  return { path, text: printDeclarations(module, from ?? "@variadic/core"), module, notes };
}

/** Gives the output, or all that stands in its way. */
export function compile(files: Files, request: Request): Output | Problem[] {
  try {
    return compileOrThrow(files, request);
  } catch (error) {
    if (error instanceof Problem) return [error];
    throw error;
  }
}
