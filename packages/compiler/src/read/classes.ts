import ts from "typescript";
import type { CheckedClass, Method } from "../model/model.ts";
import { commentOf, joined } from "./comments.ts";
import { readClassHeader } from "./headers.ts";
import type { Mark } from "./marks.ts";
import { hasModifier, isInPackage, isKeyedBySymbol, isPublic } from "./nodes.ts";
import { isOfPlatform } from "./platform.ts";
import type { Source } from "./scope.ts";
import { readCallable } from "./signatures.ts";

/** What is checked of a class. `mark` is the class's own, and without one only marked members count. */
export function readClass(
  source: Source,
  name: string,
  symbol: ts.Symbol,
  mark: Mark | undefined,
): Pick<CheckedClass, "construct" | "methods" | "header"> {
  const { checker, program, marks, names } = source;
  const statics = checker.getTypeOfSymbol(symbol);
  const signatures = statics.getConstructSignatures();
  const instance = signatures[0]!.getReturnType();
  const outerParameters = signatures[0]!.typeParameters ?? [];

  /** Reads a member if it counts. A class's `skipByType` leaves its overloaded members alone. */
  const read = (
    label: string,
    own: readonly ts.Signature[],
    declarations: readonly ts.Declaration[],
  ) => {
    const ownMark = marks.in(joined(declarations.map(commentOf)));
    if (!ownMark && !mark) return undefined;
    const skipsByType = !!ownMark?.skipsByType || (!!mark?.skipsByType && own.length === 1);
    const where = declarations.length > 0 ? declarations : [symbol.valueDeclaration!];
    return readCallable(source, {
      name: label,
      signatures: own,
      declarations: where,
      skipsByType,
      outerParameters,
      isConstructor: own === signatures,
    });
  };

  // What it inherits from the platform or from another package is theirs.
  const isOurs = (declaration: ts.Declaration) =>
    !isOfPlatform(program, declaration) &&
    isInPackage(declaration) === isInPackage(symbol.valueDeclaration!);
  const methodsOf = (type: ts.Type, isStatic: boolean) =>
    type.getProperties().flatMap((member): Method | [] => {
      const declarations = (member.declarations ?? []).filter(ts.isMethodDeclaration);
      const isMethod =
        declarations.length > 0 && declarations.every((each) => isPublic(each) && isOurs(each));
      if (!isMethod || isKeyedBySymbol(member)) return [];
      const own = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getCallSignatures();
      const callable = read(`${name}.${member.name}`, own, declarations);
      const isDeclaredOnly = declarations.every(
        (each) =>
          !each.body && (each.questionToken || hasModifier(each, ts.ModifierFlags.Abstract)),
      );
      return callable ? { ...callable, key: member.name, isStatic, isDeclaredOnly } : [];
    });

  const first = signatures[0]!.declaration;
  const constructors =
    first && ts.isClassLike(first.parent)
      ? first.parent.members.filter(ts.isConstructorDeclaration)
      : [];
  return {
    construct: read(name, signatures, constructors),
    methods: [...methodsOf(instance, false), ...methodsOf(statics, true)],
    header: names && readClassHeader(names, symbol, signatures),
  };
}
