import type { TypeNode } from "./type.ts";

function isChoice(type: TypeNode): boolean {
  return type.kind === "union" || type.kind === "convert";
}

function classOf(type: TypeNode): { prototype: object } | undefined {
  if (type.kind === "array") return Array;
  return type.kind === "instance" ? (type.subject as { prototype: object }) : undefined;
}

function isSameForm(a: TypeNode, b: TypeNode): boolean {
  return (
    a.kind === b.kind &&
    Object.is(a.subject, b.subject) &&
    a.members.length === b.members.length &&
    a.members.every((member, index) => isAsNarrow(member, b.members[index]!))
  );
}

/** Whether `b` is known to accept all that `a` does. No user's code runs to find out. */
export function isAsNarrow(a: TypeNode, b: TypeNode): boolean {
  if (a === b || b.kind === "any" || isSameForm(a, b)) return true;
  if (isChoice(a)) return a.members.every((member) => isAsNarrow(member, b));
  if (isChoice(b) && b.members.some((member) => isAsNarrow(a, member))) return true;
  if (a.kind === "guard" || a.kind === "shape") return isAsNarrow(a.members[0]!, b);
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
  // Every array type takes the empty array.
  return (a.kind === "array" && b.kind === "array") || isAsNarrow(a, b) || isAsNarrow(b, a);
}
