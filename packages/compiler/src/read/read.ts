import ts from "typescript";
import type { Checked, Module, Reference } from "../model/model.ts";
import { type Place, Problem, Uncheckable } from "../model/problem.ts";
import { type Export, exportsOf, markOf, readExport } from "./exports.ts";
import { importsIn, ownFiles, sourceProblems } from "./imports.ts";
import { Marks, strayMark } from "./marks.ts";
import { hasModifier, placeAt, placeOf } from "./nodes.ts";
import { createProgram, type Files, type Project, usesNodeResolution } from "./project.ts";
import type { Source } from "./scope.ts";
import { specifierOf, spellingOf } from "./specifiers.ts";

export interface Job {
  readonly project: Project;
  /** The file with the entry's types. */
  readonly entry: string;
  /** If the entry is a package, its name. */
  readonly packageName: string | undefined;
  readonly output: string;
  /** Every exported function and class counts as marked. */
  readonly all: boolean;
}

export interface Note {
  readonly place: Place | undefined;
  readonly message: string;
}

type Outcome =
  | { readonly module: Module; readonly notes: readonly Note[] }
  | { readonly problems: readonly Problem[] };

/** The entry is the first choice. Another module is imported only if it is the project's own, and has a body. */
function referrer(
  checker: ts.TypeChecker,
  exported: ReadonlyMap<ts.Symbol, Export>,
  entry: string,
  specifierFor: (file: ts.SourceFile) => string | undefined,
): Source["referTo"] {
  return (symbol, meaning): Reference | undefined => {
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    const file = declaration?.getSourceFile();
    if (!declaration || !file) return undefined;
    const isDeclaredOnly =
      !file.isDeclarationFile && hasModifier(declaration, ts.ModifierFlags.Ambient);
    if (meaning === "value" && isDeclaredOnly) return undefined;
    const nameIn = (exports: ReadonlyMap<ts.Symbol, Export>) =>
      exports.get(symbol)?.[meaning === "value" ? "valueNames" : "names"][0];
    const direct = nameIn(exported);
    if (direct !== undefined) return { from: entry, name: direct };
    const from = meaning === "value" && file.isDeclarationFile ? undefined : specifierFor(file);
    const module = checker.getSymbolAtLocation(file);
    const name = from && module && nameIn(exportsOf(checker, module));
    return from && name ? { from, name } : undefined;
  };
}

/** The nodes whose marks are meant for this entry. One in another file may be meant for another entry. */
function markedPlaces(
  checker: ts.TypeChecker,
  entry: ts.SourceFile,
  exported: readonly Export[],
): ts.Node[] {
  const declarations = exported.flatMap(({ symbol }) => symbol.declarations ?? []);
  const members = declarations
    .filter(ts.isSourceFile)
    .flatMap((file) => [...exportsOf(checker, checker.getSymbolAtLocation(file)!).keys()])
    .flatMap((symbol) => symbol.declarations ?? []);
  const statementOf = (node: ts.Node) =>
    ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent)) ?? [];
  return [entry, ...[...declarations, ...members].flatMap(statementOf)];
}

/** The first step: from the source to the model. */
export function read(files: Files, job: Job): Outcome {
  const { options } = job.project;
  const program = createProgram(files, job.project, job.entry, job.output);
  const checker = program.getTypeChecker();
  const entryFile = program.getSourceFile(job.entry);
  if (!entryFile)
    return {
      problems: [new Problem(undefined, `${job.entry} cannot be read. Check its permissions`)],
    };
  const own = job.packageName ? new Set<ts.SourceFile>() : ownFiles(program, entryFile);
  const problems = sourceProblems(
    { ...files, fileExists: (path) => path !== job.output && files.fileExists(path) },
    program,
    own,
  );
  if (problems.length > 0) return { problems };
  const moduleSymbol =
    checker.getSymbolAtLocation(entryFile) ?? (entryFile as { symbol?: ts.Symbol }).symbol;
  if (!moduleSymbol || moduleSymbol.exports?.has(ts.InternalSymbolName.ExportEquals))
    return {
      problems: [
        new Problem(
          placeAt(entryFile, 0),
          "this module has no named exports. Give an entry that uses export, and not export =",
        ),
      ],
    };

  const spelling = spellingOf(
    options,
    importsIn(entryFile).map(([, { text }]) => text),
  );
  const specifierFor = (file: ts.SourceFile) =>
    own.has(file) ? specifierOf(file.fileName, job.output, spelling) : undefined;
  const entry = job.packageName ?? specifierFor(entryFile)!;
  const exported = exportsOf(checker, moduleSymbol);
  const source: Source = {
    program,
    checker,
    marks: new Marks(),
    known: new Map(),
    isNullEverywhere: (options.strictNullChecks ?? options.strict) === false,
    referTo: referrer(checker, exported, entry, specifierFor),
  };

  const formatOf = (path: string) =>
    ts.getImpliedNodeFormatForFile(path, undefined, files, program.getCompilerOptions());
  const hasForeignDefault =
    usesNodeResolution(options) &&
    formatOf(job.entry) === ts.ModuleKind.CommonJS &&
    formatOf(job.output) === ts.ModuleKind.ESNext;
  const checked: Checked[] = [];
  const notes: Note[] = [];
  const values = [...exported.values()].filter(({ valueNames }) => valueNames.length > 0);
  for (const each of values) {
    let isImplied = false;
    try {
      const mark = markOf(source, each);
      isImplied = job.all && !mark;
      if (hasForeignDefault && each.names.includes("default") && (mark || job.all))
        throw new Uncheckable(
          placeAt(entryFile, 0),
          "to an ES module, the default export of a CommonJS one is the whole module",
          "Export it by name",
        );
      const result = readExport(source, each, isImplied ? { skipsByType: false } : mark, isImplied);
      if (result) checked.push(result);
      const file = each.symbol.declarations?.find((declaration) => ts.isSourceFile(declaration));
      if (job.all && file)
        notes.push({
          place: placeOf(file),
          message: `${each.names[0]} is a namespace, so its functions are exported as they are`,
        });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (isImplied && error instanceof Uncheckable)
        notes.push({
          place: error.place,
          message: `${error.reason}, so ${each.names[0]} is exported as it is`,
        });
      else problems.push(error);
    }
  }
  // After a problem, some marks have not had their turn.
  if (problems.length === 0 && !job.packageName)
    problems.push(
      ...markedPlaces(checker, entryFile, values)
        .flatMap((node) => source.marks.unreadIn(node))
        .map(strayMark),
    );
  if (problems.length > 0) return { problems };

  const ofDefault = [...exported.values()].find(({ names }) => names.includes("default"));
  const isPlain = ofDefault && !checked.some(({ names }) => names.includes("default"));
  const plainDefault = isPlain
    ? ofDefault.valueNames.includes("default")
      ? "value"
      : "type"
    : undefined;
  return { module: { entry, checked, plainDefault }, notes };
}
