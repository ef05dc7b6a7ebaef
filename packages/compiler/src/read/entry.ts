import { dirname, isAbsolute, join, resolve } from "pathe";
import ts from "typescript";
import { Problem } from "../model/problem.ts";
import { type Files, type Project, readingOptions } from "./project.ts";

const SOURCE_FILE = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/;

/** The file that an entry names, or `undefined` if it is the name of a package. */
export function entryFile(files: Files, entry: string, folder: string): string | undefined {
  const path = resolve(folder, entry);
  if (SOURCE_FILE.test(path) && files.fileExists(path)) return path;
  const isPackage = files.directoryExists?.(join(folder, "node_modules", entry));
  if (
    !isPackage &&
    (entry.startsWith(".") || isAbsolute(entry) || SOURCE_FILE.test(path) || files.fileExists(path))
  )
    throw new Problem(
      undefined,
      `${entry} is no TypeScript or JavaScript file. Give the path of a module, or the name of an installed package`,
    );
  return undefined;
}

/** A JavaScript file's types are those of the declaration file beside it, if there is one. */
export function typesFile(files: Files, file: string): string {
  const beside = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  return files.fileExists(beside) ? beside : file;
}

export function defaultOutput(file: string): string {
  return file.replace(SOURCE_FILE, ".generated.ts");
}

/** The file with a package's types, as the output will find it. */
export function packageTypes(
  files: Files,
  { options }: Project,
  name: string,
  output: string,
): string {
  const reading = readingOptions(options);
  const mode = ts.getImpliedNodeFormatForFile(output, undefined, files, reading);
  const { resolvedModule } = ts.resolveModuleName(
    name,
    output,
    reading,
    files,
    undefined,
    undefined,
    mode,
  );
  if (!resolvedModule)
    throw new Problem(
      undefined,
      `${name} is no file, and no package that can be imported from ${dirname(output)}. Check its spelling, or install it`,
    );
  if (/\.[cm]?jsx?$/.test(resolvedModule.resolvedFileName))
    throw new Problem(
      undefined,
      `the package ${name} has no types. Install its package from @types`,
    );
  return resolvedModule.resolvedFileName;
}
