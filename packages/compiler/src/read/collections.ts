import ts from "typescript";
import type { Type } from "../model/model.ts";
import { ANY, union } from "../model/types.ts";
import { type Annotation, itemOf } from "./annotations.ts";
import { builtInName } from "./platform.ts";
import { inside, loosely, type Scope } from "./scope.ts";

function readTuple(
  type: ts.TupleTypeReference,
  annotation: Annotation | undefined,
  scope: Scope,
): Type {
  const { elementFlags, minLength, combinedFlags } = type.target;
  const isWrittenOut =
    annotation &&
    ts.isTupleTypeNode(annotation.node) &&
    annotation.node.elements.length === elementFlags.length;
  const members = elementFlags.map((flags, index) => {
    if (flags & ts.ElementFlags.Variadic) return ANY;
    const member = scope.source.checker.getTypeArguments(type)[index]!;
    const isFixed = isWrittenOut && flags & ts.ElementFlags.Fixed;
    return scope.read(member, isFixed ? itemOf(annotation, index) : undefined, scope);
  });
  if (!(combinedFlags & ts.ElementFlags.Variable)) {
    const lengths = Array.from(
      { length: members.length - minLength + 1 },
      (_, more) => minLength + more,
    );
    return union(lengths.map((length) => ({ kind: "tuple", members: members.slice(0, length) })));
  }
  const array: Type = { kind: "array", item: union(members) };
  const required = elementFlags.filter((flags) => flags & ts.ElementFlags.Required).length;
  const limited: Type =
    required > 0 ? { kind: "limit", type: array, limits: { minLength: required } } : array;
  return array.item.kind === "union" || combinedFlags & ts.ElementFlags.Variadic
    ? loosely(scope, "the order in a tuple with a rest", limited)
    : limited;
}

/** The check of an array, a tuple, a Set or a Map. For any other type it gives `undefined`. */
export function readCollection(
  type: ts.Type,
  annotation: Annotation | undefined,
  outer: Scope,
): Type | undefined {
  const { checker, program } = outer.source;
  const scope = inside(outer, type);
  if (checker.isTupleType(type)) return readTuple(type as ts.TupleTypeReference, annotation, scope);
  const argument = (index: number, where: Scope) =>
    where.read(
      checker.getTypeArguments(type as ts.TypeReference)[index]!,
      itemOf(annotation, index),
      where,
    );
  if (checker.isArrayType(type)) return { kind: "array", item: argument(0, scope) };
  // A subtype such as `RegExpMatchArray` may hold more than it admits.
  if (checker.isArrayLikeType(type))
    return loosely(scope, "a subtype of an array", { kind: "array", item: ANY });

  // These hand on the caller's own value, so the core takes no shape within them.
  const holder = inside(outer, type, false);
  const name = builtInName(program, type);
  const isReadonly = !!name?.startsWith("Readonly");
  if (name === "Set" || name === "ReadonlySet")
    return { kind: "set", item: argument(0, holder), isReadonly };
  if (name !== "Map" && name !== "ReadonlyMap") return undefined;
  return { kind: "map", key: argument(0, holder), item: argument(1, holder), isReadonly };
}
