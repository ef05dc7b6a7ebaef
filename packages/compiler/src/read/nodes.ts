import ts from "typescript";
import type { Place } from "../model/problem.ts";

// Small questions about TypeScript's nodes and symbols.

export function placeAt(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

export function placeOf(node: ts.Node): Place {
  const name = ts.getNameOfDeclaration(node as ts.Declaration) ?? node;
  return placeAt(node.getSourceFile(), name.getStart());
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function symbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(checker, symbol);
}

/** Also of a default export, the name that it has in its own file. */
export function declaredName(symbol: ts.Symbol): string {
  const name = ts.getNameOfDeclaration(symbol.valueDeclaration ?? symbol.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : symbol.name;
}

/** The name in a reference to a type. */
export function referencedName(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

export function hasModifier(declaration: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}

export function isPublic(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  const isHidden = name !== undefined && ts.isPrivateIdentifier(name);
  return !isHidden && !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
}

export function isKeyedBySymbol({ escapedName }: ts.Symbol): boolean {
  return String(escapedName).startsWith("__@");
}

export function isRequiredProperty({ flags }: ts.Symbol): boolean {
  return !(flags & ts.SymbolFlags.Optional);
}

export function constituentsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** An expression without the brackets and the type assertions around it. */
export function bare(expression: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(expression) ||
    ts.isAssertionExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isNonNullExpression(expression);
  return isWrapper ? bare(expression.expression) : expression;
}

/** The node and those within it that pass the test. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node) => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

export function isInPackage(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/node_modules/");
}
