import ts from "typescript";
import type { Module, Reference, Replacement } from "../model/model.ts";
import { type Note, Problem } from "../model/problem.ts";
import { Collection, isNamespace, valuesOf } from "./collect.ts";
import { type Export, exportsOf } from "./exports.ts";
import { importables } from "./importable.ts";
import { importsIn, ownFiles, sourceProblems } from "./imports.ts";
import { Marks, strayMark } from "./marks.ts";
import { hasModifier, placeAt } from "./nodes.ts";
import {
  createProgram,
  type Files,
  type Project,
  readingOptions,
  usesNodeResolution,
} from "./project.ts";
import type { Source } from "./scope.ts";
import { specifierOf, spellingOf } from "./specifiers.ts";
import { type Referrer, TypeNames } from "./type-names.ts";

export interface Job {
  readonly project: Project;
  /** The file with the entry's types. */
  readonly entry: string;
  /** If the entry is a package, its name. */
  readonly packageName: string | undefined;
  readonly output: string;
  /** Every exported function and class counts as marked. */
  readonly all: boolean;
  readonly standalone: boolean;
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
): Referrer {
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
  values: readonly Export[],
  seen = new Set<ts.Symbol>(),
): ts.Node[] {
  const statementOf = (node: ts.Node) =>
    ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent)) ?? [];
  return values.flatMap((each) => {
    if (seen.has(each.symbol)) return [];
    seen.add(each.symbol);
    const members = isNamespace(each) ? valuesOf(exportsOf(checker, each.symbol)) : [];
    return [
      ...(each.symbol.declarations ?? []).flatMap(statementOf),
      ...markedPlaces(checker, members, seen),
    ];
  });
}

function moduleOf(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol {
  // The checker's own method overlooks a CommonJS module in JavaScript.
  const symbol = checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
  if (symbol && !symbol.exports?.has(ts.InternalSymbolName.ExportEquals)) return symbol;
  throw new Problem(
    placeAt(file, 0),
    "this module has no named exports. Give an entry that uses export, and not export =",
  );
}

function importsCommonJS(files: Files, { project, entry, output }: Job): boolean {
  const formatOf = (path: string) =>
    ts.getImpliedNodeFormatForFile(path, undefined, files, readingOptions(project.options));
  return (
    formatOf(entry) === ts.ModuleKind.CommonJS &&
    formatOf(output) === ts.ModuleKind.ESNext &&
    usesNodeResolution(project.options)
  );
}

function plainDefaultOf(
  exported: Iterable<Export>,
  replaced: readonly Replacement[],
): Module["plainDefault"] {
  const hasDefault = ({ names }: Export | Replacement) => names.includes("default");
  const found = [...exported].find(hasDefault);
  if (!found || replaced.some(hasDefault)) return undefined;
  return found.valueNames.includes("default") ? "value" : "type";
}

/** The first step: from the source to the model. */
export function read(disk: Files, job: Job): Outcome {
  // The earlier output is left out, so that the new one cannot depend on it.
  const files = {
    ...disk,
    fileExists: (path: string) => path !== job.output && disk.fileExists(path),
  };
  const { options } = job.project;
  const program = createProgram(files, job.project, job.entry, job.output);
  const checker = program.getTypeChecker();
  const entryFile = program.getSourceFile(job.entry);
  if (!entryFile)
    throw new Problem(undefined, `${job.entry} cannot be read. Check its permissions`);
  const own = job.packageName ? new Set<ts.SourceFile>() : ownFiles(program, entryFile);
  const faults = sourceProblems(files, program, own);
  if (faults.length > 0) return { problems: faults };

  const ownImports = importsIn(entryFile).map(([, { text }]) => text);
  const spelling = spellingOf(options, ownImports);
  const specifierFor = (file: ts.SourceFile) =>
    own.has(file) ? specifierOf(file.fileName, job.output, spelling) : undefined;
  const entry = job.packageName ?? specifierFor(entryFile)!;
  const exported = exportsOf(checker, moduleOf(checker, entryFile));
  const referTo = referrer(checker, exported, entry, specifierFor);
  const listImportables = () => {
    const modules = [...exported.values()].filter(
      ({ symbol }) => symbol.flags & ts.SymbolFlags.Module,
    );
    const references = modules.map(
      ({ symbol, names }) => [symbol, { from: entry, name: names[0]! }] as const,
    );
    return importables(checker, own, new Map(references));
  };
  const source: Source = {
    program,
    checker,
    marks: new Marks(),
    known: new Map(),
    isNullEverywhere: (options.strictNullChecks ?? options.strict) === false,
    names: job.standalone ? new TypeNames(checker, referTo, listImportables, entryFile) : undefined,
    referTo,
  };

  const values = valuesOf(exported);
  const policy = { all: job.all, hidesDefault: importsCommonJS(files, job) };
  const { checked, namespaces, notes, problems } = new Collection(source, values, policy);
  if (problems.length > 0) return { problems };
  const isElsewhere = (node: ts.Node) => node.getSourceFile() !== entryFile;
  const places = job.packageName
    ? []
    : [entryFile, ...markedPlaces(checker, values).filter(isElsewhere)];
  const strays = places.flatMap((node) => source.marks.unreadIn(node)).map(strayMark);
  if (strays.length > 0) return { problems: strays };
  const plainDefault = plainDefaultOf(exported.values(), [...checked, ...namespaces]);
  return { module: { entry, checked, namespaces, plainDefault }, notes };
}
