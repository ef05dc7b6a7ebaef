import ts from "typescript";
import type { TypeMeanings, TypeParameter, TypeText } from "../model/model.ts";
import { Uncheckable } from "../model/problem.ts";
import { isInPackage, placeOf, referencedName, resolveAlias, symbolAt } from "./nodes.ts";
import type { Source } from "./scope.ts";

// A checked class is a constant in the output, and its name has to stay a type. An alias has to repeat
// the type parameters, in words that mean the same there.

interface Context {
  readonly source: Source;
  /** What the type parameters of the types that are being written out stand for. */
  readonly bound: ReadonlyMap<ts.Symbol, TypeText>;
  readonly open: readonly ts.Symbol[];
}

function joinedBy(separator: string, texts: readonly TypeText[]): TypeText {
  return texts.flatMap((text, index) => (index > 0 ? [separator, ...text] : text));
}

function isGlobal({ declarations = [] }: ts.Symbol): boolean {
  const isGlobalScope = (node: ts.Node) =>
    ts.isSourceFile(node)
      ? !ts.isExternalModule(node)
      : !!(node.flags & ts.NodeFlags.GlobalAugmentation);
  const scopeOf = (node: ts.Node) =>
    ts.findAncestor(node.parent, (each) => ts.isSourceFile(each) || ts.isModuleDeclaration(each));
  return declarations.some((declaration) => isGlobalScope(scopeOf(declaration) ?? declaration));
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
  if (isGlobal(symbol) && !ts.isSourceFile(symbol.valueDeclaration ?? name)) return [symbol.name];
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
        args[index] ?? (parameter.default ? textOf(parameter.default, context) : ["any"]);
      bound.set(symbolAt(outer.source.checker, parameter.name)!, ["(", ...text, ")"]);
    });
    if (ts.isTypeAliasDeclaration(declaration)) return [textOf(declaration.type, context)];
    const bases = declaration.heritageClauses?.flatMap(({ types }) => types) ?? [];
    const members = declaration.members.map((member) => textOf(member, context));
    return [...bases.map((base) => textOf(base, context)), ["{", ...joinedBy("\n", members), "}"]];
  });
  return ["(", ...joinedBy(" & ", parts), ")"];
}

function textOf(node: ts.Node, context: Context): TypeText {
  if (ts.isThisTypeNode(node)) return ["any"];
  const isQuery = ts.isTypeQueryNode(node);
  const isReference =
    ts.isTypeReferenceNode(node) ||
    ts.isExpressionWithTypeArguments(node) ||
    ts.isImportTypeNode(node);
  if (isQuery || isReference) {
    const name = isQuery ? node.exprName : (referencedName(node) ?? node);
    const args = (node.typeArguments ?? []).map((each) => textOf(each, context));
    const named = nameText(name, context);
    if (!named) return writtenOut(name, args, context);
    return [
      isQuery ? "typeof " : "",
      ...named,
      ...(args.length > 0 ? ["<", ...joinedBy(", ", args), ">"] : []),
    ];
  }
  const { text } = node.getSourceFile();
  const parts: TypeText[] = [];
  let position = node.getStart();
  node.forEachChild((child) => {
    parts.push([text.slice(position, child.getStart())], textOf(child, context));
    position = child.end;
  });
  return [...parts.flat(), text.slice(position, node.end)];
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
        constraint: constraint && textOf(constraint, context),
        default: parameter.default && textOf(parameter.default, context),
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
