import { dirname, resolve } from "pathe";
import ts from "typescript";
import { Problem } from "../model/problem.ts";
import { placeAt, placeOf, resolveAlias } from "./nodes.ts";
import { type Files, problemFrom } from "./project.ts";

// The entry's own files, and what is wrong in them that would make a signature read wrongly.

type Import = ts.ImportDeclaration | ts.ExportDeclaration;

export function importsIn(file: ts.SourceFile): [Import, ts.StringLiteral][] {
  return file.statements.flatMap((statement): [Import, ts.StringLiteral][] => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const { moduleSpecifier } = statement;
    return moduleSpecifier && ts.isStringLiteral(moduleSpecifier)
      ? [[statement, moduleSpecifier]]
      : [];
  });
}

/** The entry, and the files that it reaches without going into another package. */
export function ownFiles(program: ts.Program, entry: ts.SourceFile): Set<ts.SourceFile> {
  const found = new Set([entry]);
  for (const file of found)
    for (const [, specifier] of importsIn(file)) {
      const target = program
        .getTypeChecker()
        .getSymbolAtLocation(specifier)
        ?.declarations?.find(ts.isSourceFile);
      if (
        target &&
        (specifier.text.startsWith(".") || !program.isSourceFileFromExternalLibrary(target))
      )
        found.add(target);
    }
  return found;
}

/** Node's own modules exist with or without their types. */
const NODE_MODULE =
  /^node:|^(assert|buffer|child_process|crypto|events|fs|http|https|net|os|path|process|stream|url|util|worker_threads|zlib)(\/|$)/;

function importedNames(statement: Import): readonly (ts.ImportSpecifier | ts.ExportSpecifier)[] {
  const list = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : statement.exportClause;
  return list && "elements" in list ? list.elements : [];
}

function importProblems(
  files: Files,
  program: ts.Program,
  statement: Import,
  specifier: ts.StringLiteral,
): Problem[] {
  const checker = program.getTypeChecker();
  const file = statement.getSourceFile();
  const quoted = JSON.stringify(specifier.text);
  const module = checker.getSymbolAtLocation(specifier);
  if (module) {
    const isMissing = ({ name }: ts.ImportSpecifier | ts.ExportSpecifier) =>
      checker.isUnknownSymbol(resolveAlias(checker, checker.getSymbolAtLocation(name)!));
    return importedNames(statement)
      .filter(isMissing)
      .map(
        (each) =>
          new Problem(
            placeOf(each),
            `${quoted} does not export ${(each.propertyName ?? each.name).text}. Check the name, or export it there`,
          ),
      );
  }
  // A module may have no types, and an import for its effect may be of any file that a bundler takes.
  const mode = program.getModeForUsageLocation(file, specifier);
  const exists =
    NODE_MODULE.test(specifier.text) ||
    ts.resolveModuleName(
      specifier.text,
      file.fileName,
      program.getCompilerOptions(),
      files,
      undefined,
      undefined,
      mode,
    ).resolvedModule ||
    (specifier.text.startsWith(".")
      ? !/\.[cm]?[jt]sx?$/.test(specifier.text) &&
        files.fileExists(resolve(dirname(file.fileName), specifier.text))
      : ts.isImportDeclaration(statement) && !statement.importClause);
  if (exists) return [];
  const cure = specifier.text.startsWith(".")
    ? "Check the path and its extension"
    : "Install it, or add it to the project's paths";
  return [
    new Problem(
      placeAt(file, specifier.getStart()),
      `the import ${quoted} cannot be resolved. ${cure}`,
    ),
  ];
}

export function sourceProblems(
  files: Files,
  program: ts.Program,
  own: Iterable<ts.SourceFile>,
): Problem[] {
  // The errors after a file's first mostly follow from it.
  const syntax = [...own].flatMap((file) => program.getSyntacticDiagnostics(file).slice(0, 1));
  if (syntax.length > 0) return syntax.map((each) => problemFrom(each, "Mend the syntax"));
  return [...own]
    .flatMap(importsIn)
    .flatMap(([statement, specifier]) => importProblems(files, program, statement, specifier));
}
