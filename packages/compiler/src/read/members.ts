import ts from "typescript";
import type { Field, Parameter, Type } from "../model/model.ts";
import { ANY, admitsUndefined, withoutUndefined } from "../model/types.ts";
import {
  type Annotation,
  annotationOf,
  bindingsInside,
  describes,
  itemOf,
  widened,
} from "./annotations.ts";
import { type Comment, commentOf, joined } from "./comments.ts";
import { doubtAbout, isFunctionType, isMadeByPackage } from "./doubts.ts";
import { withLimits } from "./limits.ts";
import { hasModifier, isKeyedBySymbol, isPublic, isRequiredProperty } from "./nodes.ts";
import { loosely, type Scope } from "./scope.ts";
import { declareParameter } from "./settings.ts";

// The properties of an object type, as fields or as options.

export interface Member {
  readonly name: string;
  readonly type: ts.Type;
  readonly annotation: Annotation | undefined;
  readonly comment: Comment;
  readonly isRequired: boolean;
  readonly isFunction: boolean;
  /** Why a valid value may lack it, or should not be asked for it. */
  readonly doubt: string | undefined;
}

/** `x!: T` and `declare x: T` promise what the constructor does not keep. */
function mayBeUnset(declaration: ts.Declaration | undefined): boolean {
  if (!declaration || !ts.isPropertyDeclaration(declaration)) return false;
  return !!declaration.exclamationToken || hasModifier(declaration, ts.ModifierFlags.Ambient);
}

/** The public properties that have names. */
export function membersIn(
  type: ts.Type,
  annotation: Annotation | undefined,
  scope: Scope,
): Member[] {
  const { checker } = scope.source;
  const bindings = bindingsInside(checker, annotation);
  const isOpaque = isMadeByPackage(scope.source, type);
  const isListed = (property: ts.Symbol) =>
    !isKeyedBySymbol(property) && (property.declarations ?? []).every(isPublic);
  return type
    .getProperties()
    .filter(isListed)
    .map((property) => {
      const own = widened(checker, checker.getTypeOfSymbol(property), property.declarations?.[0]);
      const declarations = property.declarations ?? [];
      const isMapped =
        declarations.length === 0 && annotation && ts.isMappedTypeNode(annotation.node);
      const written = isMapped ? itemOf(annotation) : annotationOf(declarations[0], bindings);
      const isChanged = written && !describes(checker, written, own);
      const comment = joined(declarations.map(commentOf));
      return {
        name: property.name,
        type: own,
        annotation: written,
        comment: isChanged ? { ...comment, tags: [] } : comment,
        isRequired: isRequiredProperty(property) && !mayBeUnset(property.valueDeclaration),
        isFunction: isFunctionType(checker.getNonNullableType(own)),
        doubt: doubtAbout(scope.source, property, isOpaque),
      };
    });
}

function typeOf({ type, annotation, comment, doubt }: Member, scope: Scope): Type {
  return doubt
    ? loosely(scope, doubt, ANY)
    : withLimits(scope.read(type, annotation, scope), comment.tags);
}

/** A member that may be anything has no field. */
export function fieldsOf(members: readonly Member[], scope: Scope): Field[] {
  return members.flatMap((member) => {
    const type = typeOf(member, scope);
    // A field cannot be a secret by itself.
    scope.findings.hasSecret ||= member.comment.tags.some(({ name }) => name === "secret");
    const isRequired = member.isRequired && !admitsUndefined(type);
    return type.kind === "any"
      ? []
      : { name: member.name, type: withoutUndefined(type), isRequired };
  });
}

function elementFor(
  name: string,
  pattern: ts.ObjectBindingPattern | undefined,
): ts.BindingElement | undefined {
  return pattern?.elements.find(({ dotDotDotToken, propertyName, name: local }) => {
    const key = propertyName ?? local;
    return !dotDotDotToken && "text" in key && key.text === name;
  });
}

/** `pattern` has their defaults, if the function destructures them. */
export function optionsOf(
  members: readonly Member[],
  pattern: ts.ObjectBindingPattern | undefined,
  outer: Scope,
): Parameter[] {
  return members.map((member) => {
    const scope: Scope = { ...outer, findings: { gaps: new Set(), hasSecret: false } };
    const element = elementFor(member.name, pattern);
    const comment = joined([commentOf(element), member.comment]);
    const type = typeOf({ ...member, comment }, scope);
    for (const gap of scope.findings.gaps) outer.findings.gaps.add(gap);
    const { name, isRequired } = member;
    return declareParameter(
      { kind: "option", name, type, comment, isRequired, initializer: element?.initializer },
      scope,
    );
  });
}
