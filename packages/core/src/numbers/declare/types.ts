// What `t` would make of these types, without its code for schemas, conversions and waiting.

import { ACCEPTED, REJECTED, rejected } from "../../types/check-result.ts";
import { ANY, literalType } from "../../types/primitives.ts";
import { type TestedType, type TypeNode, type TypeTest, testedType } from "../../types/type.ts";
import { isArray } from "../../values/objects.ts";
import { isCollection, isStream } from "../input/sources.ts";

/** `test` cannot throw. */
export function guard(text: string, test: TypeTest): TestedType {
  return testedType("guard", text, test, [ANY], test);
}

function unionOf(members: readonly TestedType[], test: TypeTest): TestedType {
  const explain = (value: unknown) => rejected(members.map(({ check }) => check(value)));
  return testedType(
    "union",
    members.map(({ text }) => text).join(" | "),
    test,
    members,
    undefined,
    explain,
  );
}

export function anyOf(members: readonly TestedType[]): TestedType {
  return unionOf(members, (value) => {
    for (const member of members) if (member.test(value)) return true;
    return false;
  });
}

export function oneOf(names: readonly string[]): TestedType {
  return unionOf(names.map(literalType), (value) => names.includes(value as string));
}

/** The index of the first item that a type refuses, or -1. */
export function findRefused({ test }: TypeNode, list: readonly unknown[]): number {
  for (let index = 0; index < list.length; index++) if (!test!(list[index])) return index;
  return -1;
}

export function arrayOf(item: TestedType): TestedType {
  return testedType(
    "array",
    item.text.includes(" ") ? `(${item.text})[]` : `${item.text}[]`,
    (list) => isArray(list) && findRefused(item, list) < 0,
    [item],
    undefined,
    (list) =>
      isArray(list)
        ? rejected([...new Array(findRefused(item, list)).fill(ACCEPTED), REJECTED])
        : REJECTED,
  );
}

export const COLLECTION = /* @__PURE__ */ guard(
  "Iterable<number>",
  (value) => isCollection(value) || isStream(value),
);

export const QUANTILE_METHOD = /* @__PURE__ */ oneOf([
  "linear",
  "lower",
  "higher",
  "nearest",
  "midpoint",
]);
