import type { TypeNode } from "../types/type.ts";
import { isOrdinaryClass, type Settles, settlesByKind } from "./prune.ts";

function prototypeOf({ kind, subject }: TypeNode): object | false {
  return (
    kind === "instance" && isOrdinaryClass(subject) && (subject as { prototype: object }).prototype
  );
}

function descends(prototype: object, from: object): boolean {
  return prototype === from || Object.prototype.isPrototypeOf.call(from, prototype);
}

/**
 * Knows classes and literals too. Without that, each route of a set with a hundred of them would
 * ask about the other ninety-nine.
 */
export const settlesRival: Settles = (known, other) => {
  const [ours, theirs] = [prototypeOf(known.type), prototypeOf(other.type)];
  if (ours && theirs) {
    // An instance belongs to no class beside its own line, and no subclass takes what its parent did not.
    return known.answer === "rejected"
      ? descends(theirs, ours)
      : descends(ours, theirs) || !descends(theirs, ours);
  }
  const areLiterals = known.type.kind === "literal" && other.type.kind === "literal";
  return (areLiterals && known.answer !== "rejected") || settlesByKind(known, other);
};
