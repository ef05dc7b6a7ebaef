import { isRefined, type TestedType, type TypeNode } from "../types/type.ts";
import { peek } from "../values/objects.ts";

/** A type test with its outcome. */
export type Fact = [type: TestedType, passes: boolean];

/** Whether one fact makes the outcome of another test certain, for the same value. */
export type Implies = (known: Fact, other: Fact) => boolean;

const OBJECTS = ["object", "function"];

/** Whether `instanceof` goes by the prototypes alone. */
export function isOrdinaryClass(of: unknown): boolean {
  return peek(of, Symbol.hasInstance) === Object[Symbol.hasInstance];
}

/** What `typeof` can say of a value that the type accepts, or `undefined` for anything. */
export function typeofs({ kind, members, subject, isHolder }: TypeNode): string[] | undefined {
  if (kind === "any" || kind === "schema") return undefined;
  if (kind === "literal") return [subject === null ? "null" : typeof subject];
  if (kind === "int") return ["number"];
  if (kind === "fields") return OBJECTS;
  if (kind === "date" || isHolder) return ["object"];
  if (kind === "instance") return isOrdinaryClass(subject) ? OBJECTS : undefined;
  if (members.length === 0) return [kind];
  const each = members.map(typeofs);
  return each.includes(undefined) ? undefined : (each.flat() as string[]);
}

/** Whether a type is known to accept nothing with this `typeof`. */
export function isNever(typeofName: string, type: TypeNode): boolean {
  return typeofs(type)?.includes(typeofName) === false;
}

export const impliesByKind: Implies = ([known, passes], [other]) =>
  known === other ||
  (passes && isRefined(known) && known.members[0] === other) ||
  (passes && !!typeofs(known)?.every((name) => isNever(name, other)));

/** The facts that do not follow from others. Those that passed go first, as they turn most calls away. */
export function prune(facts: Fact[], implies: Implies): Fact[] {
  let kept: Fact[] = [];
  for (const fact of facts.sort((a, b) => Number(b[1]) - Number(a[1]))) {
    if (fact[0].kind === "any" || kept.some((known) => implies(known, fact))) continue;
    kept = [...kept.filter((earlier) => !implies(fact, earlier)), fact];
  }
  return kept;
}
