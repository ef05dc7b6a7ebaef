import ts from "typescript";
import type { Checked, CheckedFunction } from "../model/model.ts";
import { Uncheckable } from "../model/problem.ts";
import { readClass } from "./classes.ts";
import { commentOf, joined } from "./comments.ts";
import { type Mark, withoutMark } from "./marks.ts";
import { placeOf, resolveAlias } from "./nodes.ts";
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
  const own = symbol.valueDeclaration && ts.getNameOfDeclaration(symbol.valueDeclaration);
  return first === "default" && own && ts.isIdentifier(own) ? own.text : first!;
}

function readFunction(
  source: Source,
  name: string,
  symbol: ts.Symbol,
  declarations: readonly ts.Declaration[],
  mark: Mark,
): Pick<CheckedFunction, "callable" | "steersControlFlow" | "isConstant"> {
  const signatures = source.checker.getTypeOfSymbol(symbol).getCallSignatures();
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

/** What is checked of an export, if anything. With `isImplied`, the mark is that of `--all`. */
export function readExport(
  source: Source,
  found: Export,
  mark: Mark | undefined,
  isImplied: boolean,
): Checked | undefined {
  const { symbol, valueNames: names } = found;
  const declarations = valueDeclarationsOf(symbol);
  const [declaration] = declarations;
  if (!declaration || (!mark && !(symbol.flags & ts.SymbolFlags.Class))) return undefined;
  const name = displayName(found);
  const refuse = (reason: string, cure: string) =>
    new Uncheckable(placeOf(declaration), `${name} ${reason}`, cure);
  const type = source.checker.getTypeOfSymbol(symbol);
  const calls = type.getCallSignatures().length > 0;
  const constructs = type.getConstructSignatures().length > 0;
  if (!calls && !constructs) {
    if (isImplied) return undefined;
    throw refuse("is no function or class", "Give it the type of one, or remove @variadic");
  }
  // A namespace or a declaration file may well say `var` of a constant.
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  if (
    isVariable &&
    !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) &&
    !declaration.getSourceFile().isDeclarationFile
  )
    throw refuse("is a variable, and may later hold another function", "Declare it with const");
  if (type.isUnion()) throw refuse("has a union of function types", "Give it one type");
  if (calls && constructs && !ts.isFunctionDeclaration(declaration))
    throw refuse(
      "has signatures both with new and without",
      "Export a function and a class of their own",
    );
  if (!calls && !type.getProperty("prototype"))
    throw refuse("can be used with new, but is no class", "Export the class itself");

  const comment = joined(declarations.map(commentOf));
  // One overload's comment is not about the others.
  const isOfOverload =
    type.getCallSignatures().length > 1 &&
    comment.lines.some((line) => line.includes("@deprecated"));
  const common = () => ({
    name,
    names,
    comment: isOfOverload ? [] : withoutMark(comment),
    types: typeMeaningsOf(source, symbol),
  });
  if (calls)
    return (
      mark && {
        kind: "function",
        ...common(),
        ...readFunction(source, name, symbol, declarations, mark),
      }
    );
  const members = readClass(source, name, symbol, mark);
  return members.construct || members.methods.length > 0
    ? { kind: "class", ...common(), ...members }
    : undefined;
}
