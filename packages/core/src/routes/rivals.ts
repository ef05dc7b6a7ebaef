import type { TypeNode } from "../types/type.ts";
import { type Implies, impliesByKind, isOrdinaryClass } from "./implies.ts";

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
 * test the other ninety-nine.
 */
export const impliesAmongRivals: Implies = (known, other) => {
  const [[type, passes], [rival]] = [known, other];
  const [ours, theirs] = [prototypeOf(type), prototypeOf(rival)];
  if (ours && theirs) {
    // An instance belongs to no class beside its own line, and no subclass takes what its parent did not.
    return !passes ? descends(theirs, ours) : descends(ours, theirs) || !descends(theirs, ours);
  }
  const areLiterals = type.kind === "literal" && rival.kind === "literal";
  return (areLiterals && passes) || impliesByKind(known, other);
};
