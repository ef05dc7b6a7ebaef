import type { Field } from "./fields.ts";
import type { Rule } from "./limit.ts";
import { isRefined, type TypeNode } from "./type.ts";

function isChoice(type: TypeNode): boolean {
  return type.kind === "union" || type.kind === "convert";
}

function classOf({ kind, subject }: TypeNode): { prototype: object } | undefined {
  if (kind === "instance") return subject as { prototype: object };
  if (kind === "array" || kind === "tuple") return Array;
  if (kind === "record" || kind === "fields") return Object;
  return kind === "set" ? Set : kind === "map" ? Map : kind === "date" ? Date : undefined;
}

function haveSameSubject(a: TypeNode, b: TypeNode): boolean {
  const textOf = ({ subject }: TypeNode) =>
    (subject as Rule[]).map(({ name, bound }) => `${name} ${bound}`).join();
  return a.kind === "limit" ? textOf(a) === textOf(b) : Object.is(a.subject, b.subject);
}

function isSameForm(a: TypeNode, b: TypeNode): boolean {
  return (
    a.kind === b.kind &&
    haveSameSubject(a, b) &&
    a.members.length === b.members.length &&
    a.members.every((member, index) => isAsNarrow(member, b.members[index]!))
  );
}

/** As an interface extends another: it has each required property, and narrows each that it shares. */
function extendsFields(ours: readonly Field[], theirs: readonly Field[]): boolean {
  return theirs.every(({ name, type, isRequired }) => {
    const own = ours.find((field) => field.name === name);
    return own && (own.isRequired || !isRequired) && isAsNarrow(own.type, type);
  });
}

/** Whether `b` is known to accept all that `a` does. No user's code runs to find out. */
export function isAsNarrow(a: TypeNode, b: TypeNode): boolean {
  if (a === b || b.kind === "any" || isSameForm(a, b)) return true;
  if (isChoice(a)) return a.members.every((member) => isAsNarrow(member, b));
  if (isChoice(b) && b.members.some((member) => isAsNarrow(a, member))) return true;
  if (isRefined(a) || a.kind === "shape") return isAsNarrow(a.members[0]!, b);
  if (a.kind === "tuple" && b.kind === "array")
    return a.members.every((member) => isAsNarrow(member, b.members[0]!));
  if (a.kind === "fields" && b.kind === "fields")
    return extendsFields(a.subject as Field[], b.subject as Field[]);
  if (a.kind === "literal") return b.members.length === 0 && !!b.test?.(a.subject);
  if (a.kind === "int") return b.kind === "number";
  const own = classOf(a);
  if (!own) return false;
  if (b.kind !== "instance") return b.kind === "object";
  return (
    own === b.subject || Object.prototype.isPrototypeOf.call(classOf(b)!.prototype, own.prototype)
  );
}

/** Whether some value is known to fit both. Of two unrelated guards or schemas that is not known. */
export function overlaps(a: TypeNode, b: TypeNode): boolean {
  if (a.kind === "group" || isChoice(a)) return a.members.some((member) => overlaps(b, member));
  if (b.kind === "group" || isChoice(b)) return overlaps(b, a);
  // Each of these takes an empty one of its kind.
  const shareEmpty = a.kind === b.kind && /^(array|record|set|map)$/.test(a.kind);
  return shareEmpty || isAsNarrow(a, b) || isAsNarrow(b, a);
}
