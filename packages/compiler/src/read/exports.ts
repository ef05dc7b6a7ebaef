import ts from "typescript";
import type { Checked, CheckedFunction, Replacement } from "../model/model.ts";
import { Uncheckable } from "../model/problem.ts";
import { readClass } from "./classes.ts";
import { commentOf, joined } from "./comments.ts";
import { type Mark, withoutMark } from "./marks.ts";
import { declaredName, placeOf, resolveAlias } from "./nodes.ts";
import type { Source } from "./scope.ts";
import { readCallable } from "./signatures.ts";
import { typeMeaningsOf } from "./type-meanings.ts";

/** A value or a type that a module exports. */
export interface Export {
  readonly symbol: ts.Symbol;
  /** All the names that it is exported by, `default` last. */
  readonly names: readonly string[];
  /** Those of them that exist at run time. */
  readonly valueNames: readonly string[];
}

export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): Map<ts.Symbol, Export> {
  const namespace = checker.getTypeOfSymbol(module);
  const found = new Map<ts.Symbol, Export>();
  for (const each of checker
    .getExportsOfModule(module)
    .toSorted((a, b) => Number(a.name === "default") - Number(b.name === "default"))) {
    const symbol = resolveAlias(checker, each);
    const names = [...(found.get(symbol)?.names ?? []), each.name];
    found.set(symbol, {
      symbol,
      names,
      valueNames: names.filter((name) => checker.getPropertyOfType(namespace, name)),
    });
  }
  return found;
}

/** Of `export default`, the name that it has in its own file. */
function displayName({ symbol, valueNames: [first] }: Export): string {
  return first === "default" ? declaredName(symbol) : first!;
}

function readFunction(
  source: Source,
  name: string,
  symbol: ts.Symbol,
  declarations: readonly ts.Declaration[],
  mark: Mark,
): Pick<CheckedFunction, "callable" | "steersControlFlow" | "isConstant" | "hasMembers"> {
  const type = source.checker.getTypeOfSymbol(symbol);
  const signatures = type.getCallSignatures();
  const steers = (signature: ts.Signature) => {
    const result = signature.declaration?.type;
    if (result?.kind === ts.SyntaxKind.NeverKeyword) return true;
    // To infer a guard, the checker has to check the body. It matters only for a function that `filter` can take.
    const second = signature.getParameters()[1]?.valueDeclaration;
    const needsTwo =
      second &&
      ts.isParameter(second) &&
      !source.checker.isOptionalParameter(second) &&
      !second.dotDotDotToken;
    return (!!result || !needsTwo) && !!source.checker.getTypePredicateOfSignature(signature);
  };
  return {
    callable: readCallable(source, {
      name,
      signatures,
      declarations,
      skipsByType: mark.skipsByType,
    }),
    steersControlFlow: signatures.some(steers),
    isConstant: !declarations.some(ts.isFunctionDeclaration),
    hasMembers: type.getProperties().length + type.getConstructSignatures().length > 0,
  };
}

/** A name may also be that of a type or a namespace. */
function valueDeclarationsOf({ declarations = [] }: ts.Symbol): ts.Declaration[] {
  const others = [
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isModuleDeclaration,
    ts.isSourceFile,
  ];
  return declarations.filter((each) => !others.some((isOther) => isOther(each)));
}

/** The mark that an export has itself. */
export function markOf({ marks }: Source, { symbol }: Export): Mark | undefined {
  return marks.in(joined(valueDeclarationsOf(symbol).map(commentOf)));
}

/** A declaration file may well say `var` of a constant. */
export function mayChange({ valueDeclaration: declaration }: ts.Symbol): boolean {
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  return isVariable && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
}

/** Why a function or a class cannot be checked, and the cure. */
function obstacleTo(symbol: ts.Symbol, type: ts.Type): [reason: string, cure: string] | undefined {
  const calls = type.getCallSignatures().length > 0;
  const constructs = type.getConstructSignatures().length > 0;
  if (!calls && !constructs)
    return ["is no function or class", "Give it the type of one, or remove @variadic"];
  if (mayChange(symbol))
    return ["is a variable, and may later hold another function", "Declare it with const"];
  if (type.isUnion()) return ["has a union of function types", "Give it one type"];
  if (calls && constructs && !(symbol.flags & ts.SymbolFlags.Function))
    return [
      "has signatures both with new and without",
      "Export a function and a class of their own",
    ];
  return calls || type.getProperty("prototype")
    ? undefined
    : ["can be used with new, but is no class", "Export the class itself"];
}

export function isFunctionOrClass({ checker }: Source, { symbol }: Export): boolean {
  const type = checker.getTypeOfSymbol(symbol);
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

/** `owner` is the name of the namespace that it is reached through, if any. */
export function replacementOf(
  source: Source,
  found: Export,
  owner: string | undefined,
): Replacement {
  const { symbol, valueNames } = found;
  const comment = joined(valueDeclarationsOf(symbol).map(commentOf));
  // A deprecated overload says nothing of the others.
  const isOverloaded = source.checker.getTypeOfSymbol(symbol).getCallSignatures().length > 1;
  const isOfOverload = isOverloaded && comment.lines.some((line) => line.includes("@deprecated"));
  return {
    name: displayName(found),
    names: owner === undefined ? valueNames : [],
    path: owner === undefined ? [valueNames[0]!] : [owner, valueNames[0]!],
    comment: isOfOverload ? [] : withoutMark(comment),
    types: owner === undefined ? typeMeaningsOf(source, symbol) : { members: [] },
  };
}

/** What is checked of an export, if anything. Without a mark, a class may still have marked members. */
export function readExport(
  source: Source,
  found: Export,
  mark: Mark | undefined,
  owner: string | undefined,
): Checked | undefined {
  const { symbol } = found;
  const declarations = valueDeclarationsOf(symbol);
  if (declarations.length === 0 || (!mark && !(symbol.flags & ts.SymbolFlags.Class)))
    return undefined;
  const name = displayName(found);
  const type = source.checker.getTypeOfSymbol(symbol);
  const obstacle = obstacleTo(symbol, type);
  if (obstacle)
    throw new Uncheckable(placeOf(declarations[0]!), `${name} ${obstacle[0]}`, obstacle[1]);
  if (mark && type.getCallSignatures().length > 0)
    return {
      kind: "function",
      ...replacementOf(source, found, owner),
      ...readFunction(source, name, symbol, declarations, mark),
    };
  const members = readClass(source, name, symbol, mark);
  const isChecked = members.construct || members.methods.length > 0;
  return isChecked
    ? { kind: "class", ...replacementOf(source, found, owner), ...members }
    : undefined;
}
