import { isArray } from "../values/objects.ts";
import type { CheckResult } from "./check-result.ts";
import { ACCEPTED, after, type Check, checkItems, REJECTED } from "./check-result.ts";
import {
  bracketed,
  checkedType,
  type Description,
  type TypeKind,
  type TypeNode,
  type TypeTest,
  testedType,
} from "./type.ts";

/**
 * Where the run of values that pass a test ends, looking at every `stride`th from `start`.
 * A primitive's test is written out, as a call costs more than it.
 */
export function endOfRun(
  { kind, test }: TypeNode,
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  stride: number,
): number {
  let at = start;
  if (kind === "string") while (at < end && typeof list[at] === "string") at += stride;
  else if (kind === "number") while (at < end && typeof list[at] === "number") at += stride;
  else if (kind === "int") while (at < end && Number.isSafeInteger(list[at])) at += stride;
  else while (at < end && test!(list[at])) at += stride;
  return Math.min(at, end);
}

/** If all the items are `plain`, the body gets the array itself, unless it changed while they were waited for. */
export function listCheck(
  list: readonly unknown[],
  plain: boolean,
  checkItem: (item: unknown, index: number) => CheckResult,
): CheckResult {
  const result = checkItems(list, checkItem);
  if (!plain) return result;
  return after(result, (answer) =>
    answer.status === "parsed" && (answer === result || areSame(list, answer.value as unknown[]))
      ? ACCEPTED
      : answer,
  );
}

/** For a list whose items cycle through the members, and whose form `isList` tests. */
function listType(
  kind: TypeKind,
  text: string,
  members: readonly TypeNode[],
  isList: (value: unknown) => value is readonly unknown[],
): TypeNode {
  const { length } = members;
  const plain = members.every((member) => member.plain);
  const check: Check = (list, mode) =>
    isList(list)
      ? listCheck(list, plain, (item, index) => members[index % length]!.check(item, mode))
      : REJECTED;
  const test: TypeTest = (list) => {
    if (!isList(list)) return false;
    for (let start = 0; start < length; start++)
      if (endOfRun(members[start]!, list, start, list.length, length) < list.length) return false;
    return true;
  };
  return members.every((member) => member.test)
    ? testedType(kind, text, test, members, undefined, check)
    : checkedType(kind, text, check, members, undefined, plain);
}

function areSame(list: readonly unknown[], copy: unknown[]): boolean {
  return list.length === copy.length && copy.every((item, index) => Object.is(item, list[index]));
}

/** Only a rest of groups has more than one member. */
export function arrayType(members: readonly TypeNode[]): TypeNode {
  return listType("array", `${bracketed(members[0]!)}[]`, members, isArray);
}

export const ARRAY_DESCRIPTION: Description = {
  phrase: "an array",
  json: ({ members }, { jsonOf }) => ({ type: "array", items: jsonOf(members[0]!) }),
};

function listText(members: readonly TypeNode[]): string {
  return `[${members.map((member) => member.text).join(", ")}]`;
}

export function tupleType(members: readonly TypeNode[]): TypeNode {
  const isTuple = (list: unknown): list is unknown[] =>
    isArray(list) && list.length === members.length;
  return { ...listType("tuple", listText(members), members, isTuple), isHolder: isTuple };
}

/** A group is never checked as one value: the binder checks each argument against its member. */
export function groupType(members: readonly TypeNode[]): TypeNode {
  return checkedType("group", listText(members), () => REJECTED, members);
}

/** Of a group too. */
export const TUPLE_DESCRIPTION: Description = {
  phrase: undefined,
  json({ members }, { jsonOf, isDraft07 }) {
    const items = members.map(jsonOf);
    const minItems = items.length;
    if (minItems === 0) return { type: "array", items: { type: "null" }, maxItems: 0 };
    return isDraft07
      ? { type: "array", items, minItems, additionalItems: false }
      : { type: "array", prefixItems: items, minItems, items: false };
  },
};

/** The types that a rest's arguments cycle through. */
export function cycleOf(type: TypeNode): readonly TypeNode[] {
  return type.kind === "group" ? type.members : [type];
}
