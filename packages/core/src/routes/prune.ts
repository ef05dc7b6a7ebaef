import type { Question } from "../binding/question.ts";
import { hasCheck, type TypeNode } from "../types/type.ts";
import { peek } from "../values/objects.ts";

/** Whether one answer makes another certain, about the same value. */
export type Settles = (known: Question, other: Question) => boolean;

const OBJECTS = ["object", "function"];

/** Whether `instanceof` goes by the prototypes alone. */
export function isOrdinaryClass(of: unknown): boolean {
  return peek(of, Symbol.hasInstance) === Object[Symbol.hasInstance];
}

/** What `typeof` can say of a value that the type accepts, or `undefined` for anything. */
export function typeofs({ kind, members, subject }: TypeNode): string[] | undefined {
  if (kind === "any" || kind === "schema") return undefined;
  if (kind === "literal") return [subject === null ? "null" : typeof subject];
  if (kind === "int") return ["number"];
  if (kind === "array") return ["object"];
  if (kind === "instance") return isOrdinaryClass(subject) ? OBJECTS : undefined;
  if (members.length === 0) return [kind];
  const each = members.map(typeofs);
  return each.includes(undefined) ? undefined : (each.flat() as string[]);
}

export const settlesByKind: Settles = (known, other) => {
  if (known.type === other.type) return true;
  const [ours, theirs] = [typeofs(known.type), typeofs(other.type)];
  return (
    known.answer !== "rejected" && !!ours && !!theirs && !ours.some((name) => theirs.includes(name))
  );
};

/**
 * The questions that a route has to ask again: the `checks` of its own parameters, and the others
 * whose answers do not follow. Those that run no user's code go first, as they turn most other calls away.
 */
export function prune(notes: Question[], checks: Question[], settles: Settles): Question[] {
  const follows = (other: Question) => (known: Question) =>
    known.place === other.place && settles(known, other);
  let others: Question[] = [];
  for (const question of notes) {
    if (checks.some(follows(question)) || others.some(follows(question))) continue;
    others = others.filter((earlier) => !follows(earlier)(question));
    others.push(question);
  }
  const rank = (question: Question) =>
    2 * Number(hasCheck(question.type)) + Number(!checks.includes(question));
  return [...checks, ...others].sort((a, b) => rank(a) - rank(b));
}
