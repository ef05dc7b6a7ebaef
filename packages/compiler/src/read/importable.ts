import ts from "typescript";
import type { Reference, TypeText } from "../model/model.ts";
import { importsIn } from "./imports.ts";
import { declaredName, findAll, resolveAlias } from "./nodes.ts";

// What a type can import from elsewhere than the project's own modules.

/** A default export is imported under the name that it has in its own file. */
export function importing(reference: Reference, symbol: ts.Symbol): TypeText {
  return [
    reference.name === "default" ? { ...reference, ownName: declaredName(symbol) } : reference,
  ];
}

function specifiersIn(file: ts.SourceFile): ts.StringLiteral[] {
  const inTypes = file.text.includes("import(") ? findAll(file, ts.isImportTypeNode) : [];
  return [
    ...importsIn(file).map(([, specifier]) => specifier),
    ...inTypes.flatMap(({ argument }) => findAll(argument, ts.isStringLiteral)),
  ];
}

/** The packages that the project's own files import, and then the modules that need no package, such as Node's. */
function modulesOf(
  checker: ts.TypeChecker,
  own: ReadonlySet<ts.SourceFile>,
): Map<string, ts.Symbol> {
  const packages = [...own].flatMap(specifiersIn).flatMap((specifier): [string, ts.Symbol][] => {
    const module = checker.getSymbolAtLocation(specifier);
    const target = module?.declarations?.[0]?.getSourceFile();
    return module && target && !own.has(target) && !specifier.text.startsWith(".")
      ? [[specifier.text, module]]
      : [];
  });
  const ambient = checker
    .getAmbientModules()
    .map((module): [string, ts.Symbol] => [module.name.slice(1, -1), module]);
  return new Map([...packages, ...ambient.filter(([name]) => name.startsWith("node:"))]);
}

/** By their symbols, the members of the namespaces that the entry exports, and the exports of other modules. */
export function importables(
  checker: ts.TypeChecker,
  own: ReadonlySet<ts.SourceFile>,
  namespaces: ReadonlyMap<ts.Symbol, Reference>,
): Map<ts.Symbol, TypeText> {
  const found = new Map<ts.Symbol, TypeText>();
  const add = (module: ts.Symbol, textFor: (name: string, symbol: ts.Symbol) => TypeText) => {
    for (const each of checker.getExportsOfModule(module)) {
      const symbol = resolveAlias(checker, each);
      if (!found.has(symbol)) found.set(symbol, textFor(each.name, symbol));
    }
  };
  for (const [module, reference] of namespaces) add(module, (name) => [reference, `.${name}`]);
  for (const [from, module] of modulesOf(checker, own))
    add(module, (name, symbol) => importing({ from, name }, symbol));
  return found;
}
