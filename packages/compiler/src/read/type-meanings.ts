import ts from "typescript";
import type { TypeMeanings, TypeParameter, TypeText } from "../model/model.ts";
import { Uncheckable } from "../model/problem.ts";
import { isInPackage, placeOf, resolveAlias, symbolAt } from "./nodes.ts";
import type { Source } from "./scope.ts";
import { isGlobal, joinedBy, textOf, withArguments } from "./type-text.ts";

// A checked class is a constant in the output, and its name has to stay a type. An alias has to repeat
// the type parameters, in words that mean the same there.

interface Context {
  readonly source: Source;
  /** What the type parameters of the types that are being written out stand for. */
  readonly bound: ReadonlyMap<ts.Symbol, TypeText>;
  readonly open: readonly ts.Symbol[];
}

/** The same name through the package that the source imports it from. */
function throughPackage(checker: ts.TypeChecker, name: ts.Node): TypeText | undefined {
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier as
    | ts.StringLiteral
    | undefined;
  const target =
    specifier && checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
  if (!declaration || !target || !isInPackage(target) || specifier!.text.startsWith("."))
    return undefined;
  const imported = ts.isImportSpecifier(declaration)
    ? `.${(declaration.propertyName ?? declaration.name).text}`
    : ts.isImportClause(declaration)
      ? ".default"
      : "";
  return [`import(${JSON.stringify(specifier!.text)})${imported}`];
}

function nameText(name: ts.Node, context: Context): TypeText | undefined {
  const { checker, referTo } = context.source;
  const symbol = symbolAt(checker, name);
  if (!symbol) return undefined;
  if (symbol.flags & ts.SymbolFlags.TypeParameter)
    return context.bound.get(symbol) ?? [symbol.name];
  if (isGlobal(symbol)) return [symbol.name];
  const reference = referTo(symbol, "type");
  if (reference) return [reference];
  if (ts.isIdentifier(name)) return throughPackage(checker, name);
  const left = nameText(name.getChildAt(0), context);
  return left && [...left, `.${name.getChildAt(2).getText()}`];
}

/** A type that nothing exports is written out. */
function writtenOut(name: ts.Node, args: readonly TypeText[], outer: Context): TypeText {
  const symbol = symbolAt(outer.source.checker, name);
  const declarations = symbol?.declarations ?? [];
  const isStructural = (each: ts.Declaration) =>
    ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each);
  if (!symbol || declarations.length === 0 || !declarations.every(isStructural))
    throw new Uncheckable(
      placeOf(name),
      `the output has to name ${name.getText()} in a type parameter, and cannot`,
      "Export it",
    );
  if (outer.open.includes(symbol)) return ["any"];
  const parts = declarations.flatMap((declaration) => {
    const bound = new Map<ts.Symbol, TypeText>();
    const context = { ...outer, bound, open: [...outer.open, symbol] };
    declaration.typeParameters?.forEach((parameter, index) => {
      const text =
        args[index] ?? (parameter.default ? textIn(parameter.default, context) : ["any"]);
      bound.set(symbolAt(outer.source.checker, parameter.name)!, ["(", ...text, ")"]);
    });
    if (ts.isTypeAliasDeclaration(declaration)) return [textIn(declaration.type, context)];
    const bases = declaration.heritageClauses?.flatMap(({ types }) => types) ?? [];
    const members = declaration.members.map((member) => textIn(member, context));
    return [...bases.map((base) => textIn(base, context)), ["{", ...joinedBy("\n", members), "}"]];
  });
  return ["(", ...joinedBy(" & ", parts), ")"];
}

function textIn(node: ts.Node, context: Context): TypeText {
  const type = (name: ts.Node, args: readonly TypeText[]) => {
    const named = nameText(name, context);
    return named ? withArguments(named, args) : writtenOut(name, args, context);
  };
  return textOf(node, { type, value: (name) => type(name, []), thisType: "any" });
}

function typeParametersOf(source: Source, symbol: ts.Symbol): TypeParameter[] {
  const context: Context = { source, bound: new Map(), open: [] };
  const isType = (each: ts.Declaration) =>
    ts.isClassLike(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each);
  const declaration = symbol.declarations?.find(isType);
  return (declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : []).map(
    (parameter) => {
      const constraint = ts.getEffectiveConstraintOfTypeParameter(parameter);
      return {
        name: parameter.name.text,
        constraint: constraint && textIn(constraint, context),
        default: parameter.default && textIn(parameter.default, context),
      };
    },
  );
}

export function typeMeaningsOf(
  source: Source,
  symbol: ts.Symbol,
  outer: readonly ts.Symbol[] = [],
): TypeMeanings {
  const isNamespace = symbol.flags & ts.SymbolFlags.Module && !outer.includes(symbol);
  const members = (isNamespace ? source.checker.getExportsOfModule(symbol) : []).map((member) => ({
    name: member.name,
    ...typeMeaningsOf(source, resolveAlias(source.checker, member), [...outer, symbol]),
  }));
  return {
    parameters: symbol.flags & ts.SymbolFlags.Type ? typeParametersOf(source, symbol) : undefined,
    members: members.filter((member) => member.parameters || member.members.length > 0),
  };
}
