import { dirname, relative } from "pathe";
import type ts from "typescript";
import { usesNodeResolution } from "./project.ts";

/** How a project spells the import of `api.ts`. */
export type Spelling = ".ts" | ".js" | "";

/** Where the options leave a choice, the entry's own imports decide. */
export function spellingOf(options: ts.CompilerOptions, ownImports: readonly string[]): Spelling {
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return ".ts";
  const uses = (extension: string) =>
    ownImports.some((each) => each.startsWith(".") && each.endsWith(extension));
  if (usesNodeResolution(options) || uses(".js")) return ".js";
  if (options.configFilePath) return "";
  return uses(".ts") ? ".ts" : ".js";
}

/** The specifier by which the file `from` imports the file `target`. */
export function specifierOf(target: string, from: string, spelling: Spelling): string {
  const path = relative(dirname(from), target).replace(/^(?!\.\.\/)/, "./");
  const [, stem, declaration, flavour, language] =
    /^(.*?)(\.d)?\.([cm]?)([jt]sx?)$/.exec(path) ?? [];
  if (stem === undefined || language!.startsWith("j")) return path;
  if (spelling === ".ts" && !declaration) return path;
  return spelling === "" && !flavour && !declaration ? stem : `${stem}.${flavour}js`;
}
