import ts from "typescript";
import { findAll } from "./nodes.ts";
import { createProgram, type Files, type Project } from "./project.ts";

// Two copies of one generic type need not be related, nor two lists of the same generic overloads. Only the checker can tell.

function nameOf(statement: ts.Statement): string | undefined {
  return ts.getNameOfDeclaration(statement as ts.DeclarationStatement)?.getText();
}

/** The names of the declarations in an output that do not compile, or that use a type which does not. */
export function faultyDeclarations(
  disk: Files,
  project: Project,
  output: string,
  text: string,
): Set<string | undefined> {
  const files: Files = {
    ...disk,
    fileExists: (path) => path === output || disk.fileExists(path),
    readFile: (path) => (path === output ? text : disk.readFile(path)),
  };
  const options = { ...project.options, noUnusedLocals: false, noUnusedParameters: false };
  const program = createProgram(files, { ...project, options }, output, output);
  const { statements } = program.getSourceFile(output)!;
  const starts = program
    .getSemanticDiagnostics(program.getSourceFile(output))
    .map(({ start = 0 }) => start);
  const faulty = new Set(
    statements.filter(({ pos, end }) => starts.some((start) => pos <= start && start < end)),
  );
  for (const statement of faulty) {
    if (!ts.isTypeAliasDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue;
    const usesIt = (other: ts.Statement) =>
      findAll(other, ts.isIdentifier).some(({ text }) => text === statement.name.text);
    for (const other of statements.filter(usesIt)) faulty.add(other);
  }
  return new Set([...faulty].map(nameOf));
}
