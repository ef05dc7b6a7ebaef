import ts from "typescript";
import type { SimpleKind, Type } from "../model/model.ts";
import {
  ANY,
  ANY_OBJECT,
  literal,
  membersOf,
  NULL,
  NUMBER,
  STRING,
  UNDEFINED,
  union,
} from "../model/types.ts";
import { type Annotation, concreteTypeOf, describes, follow, within } from "./annotations.ts";
import { literalOf } from "./constants.ts";
import { flagCombinations } from "./enums.ts";
import { withLimits } from "./limits.ts";
import { constituentsOf } from "./nodes.ts";
import { readObject } from "./objects.ts";
import { loosely, type Scope } from "./scope.ts";

// From a type to its check. The check may take more than the type does, but never less.

const { TypeFlags } = ts;

const SIMPLE_TYPES: readonly [ts.TypeFlags, SimpleKind][] = [
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.BigInt, "bigint"],
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.ESSymbol, "symbol"],
];

const PRIMITIVE =
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.BooleanLike |
  TypeFlags.ESSymbolLike;

/** Of a union with more literals, only their primitive is checked. */
const MAX_LITERALS = 1000;

/** The members as they were written. In `Port | 0`, the checker would see only `number`. */
function readUnion(type: ts.Type, annotation: Annotation | undefined, outer: Scope): Type {
  const { checker } = outer.source;
  const all = constituentsOf(type);
  if (all.length > MAX_LITERALS)
    return loosely(
      outer,
      "a very long union",
      union(all.map((each) => readType(checker.getBaseTypeOfLiteralType(each), undefined, outer))),
    );
  const objects = all.filter(
    ({ flags }) => !(flags & (PRIMITIVE | TypeFlags.Null | TypeFlags.Undefined)),
  );
  const isRecordLike = (each: ts.Type) =>
    !checker.isArrayLikeType(each) && each.getCallSignatures().length === 0;
  // An object may mix the keys of several members.
  const scope =
    objects.filter(isRecordLike).length > 1 ? { ...outer, allowsOptions: false } : outer;

  const members: Type[] = [];
  const unread = new Set(all);
  const unmatched: Annotation[] = [];
  const nodes =
    annotation && ts.isUnionTypeNode(annotation.node) ? annotation.node.types : undefined;
  for (const node of nodes ?? []) {
    const member = within(annotation!, node)!;
    const written = concreteTypeOf(checker, member);
    if (!written || !checker.isTypeAssignableTo(written, type)) {
      if (!written || !(written.flags & (TypeFlags.Null | TypeFlags.Undefined)))
        unmatched.push(member);
    } else if (!(written.flags & TypeFlags.Never)) {
      members.push(readType(written, member, scope));
      for (const each of constituentsOf(written)) unread.delete(each);
    }
  }
  const remaining = nodes ? (unmatched.length === 1 ? unmatched[0] : undefined) : annotation;
  for (const each of unread) {
    const isNullish = each.flags & (TypeFlags.Null | TypeFlags.Undefined);
    members.push(readType(each, isNullish ? undefined : remaining, scope));
  }
  const read = union([...members, ...flagCombinations(all, scope)]);
  const takesAnyObject = (each: Type) =>
    each.kind === "fields" && !each.fields.some(({ isRequired }) => isRequired);
  return objects.length > 1 && membersOf(read).some(takesAnyObject)
    ? loosely(scope, "a union with a member that nearly every object fits", read)
    : read;
}

/** A type that depends on a type parameter. */
function readInstantiable(type: ts.Type, annotation: Annotation | undefined, scope: Scope): Type {
  if (type.flags & TypeFlags.Index)
    return loosely(scope, "a key of a type parameter", union([STRING, NUMBER, { kind: "symbol" }]));
  if (type.flags & TypeFlags.Substitution)
    return readType((type as ts.SubstitutionType).baseType, annotation, scope);
  const parts = type.isIntersection() ? type.types : [type];
  // The checker's constraint of a conditional type, or of `T[K]`, may leave values out.
  const isBounded = (part: ts.Type): boolean => {
    if (!(part.flags & TypeFlags.TypeParameter))
      return !(part.flags & TypeFlags.InstantiableNonPrimitive);
    const declaration = part.symbol?.declarations?.find(ts.isTypeParameterDeclaration);
    const node = declaration && ts.getEffectiveConstraintOfTypeParameter(declaration);
    const written = node && scope.source.checker.getTypeFromTypeNode(node);
    return !written || constituentsOf(written).every((each) => each !== part && isBounded(each));
  };
  if (!parts.every(isBounded))
    return loosely(scope, "a type that is computed from a type parameter", ANY);
  const constraint = scope.source.checker.getBaseConstraintOfType(type);
  if (!constraint || constraint === type) return ANY;
  // The type argument may have further keys.
  return readType(constraint, annotation, { ...scope, allowsOptions: false });
}

function readUnlimited(type: ts.Type, annotation: Annotation | undefined, scope: Scope): Type {
  const { flags } = type;
  if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return ANY;
  // A function with such a parameter is there for the values that should not occur.
  if (flags & (TypeFlags.Never | TypeFlags.Void)) return loosely(scope, "never or void", ANY);
  if (flags & TypeFlags.Undefined) return UNDEFINED;
  const isWrittenAsUnion =
    annotation && ts.isUnionTypeNode(annotation.node) && !(flags & TypeFlags.Instantiable);
  if (type.isUnion() || isWrittenAsUnion) return readUnion(type, annotation, scope);
  const simple = SIMPLE_TYPES.find(([flag]) => flags & flag);
  if (simple) return { kind: simple[1] };
  const value = literalOf(scope.source.checker, type);
  if (value !== undefined) return literal(value);
  if (flags & TypeFlags.StringLike) return loosely(scope, "a template of strings", STRING);
  if (flags & TypeFlags.NumberLike) return loosely(scope, "a computed enum", NUMBER);
  if (flags & TypeFlags.ESSymbolLike)
    return loosely(scope, "one particular symbol", { kind: "symbol" });
  if (flags & TypeFlags.NonPrimitive) return ANY_OBJECT;
  const parts = type.isIntersection() ? type.types : [type];
  const primitive = parts.find((part) => part.flags & PRIMITIVE);
  if (primitive) return loosely(scope, "a brand", readUnlimited(primitive, undefined, scope));
  if (parts.some((part) => part.flags & TypeFlags.Instantiable))
    return readInstantiable(type, annotation, scope);
  return readObject(type, annotation, scope);
}

export function readType(type: ts.Type, written: Annotation | undefined, scope: Scope): Type {
  const { checker, isNullEverywhere } = scope.source;
  const { annotation, tags } = follow(
    checker,
    written && describes(checker, written, type) ? written : undefined,
  );
  scope.findings.hasSecret ||= tags.some(({ name }) => name === "secret");
  const read = withLimits(readUnlimited(type, annotation, scope), tags);
  return isNullEverywhere ? union([read, NULL, UNDEFINED]) : read;
}
