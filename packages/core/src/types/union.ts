import { distinct } from "../values/json-schema.ts";
import {
  after,
  type CheckResult,
  converts,
  isRejected,
  type Mode,
  rejected,
} from "./check-result.ts";
import { checkedType, type Description, type TypeNode, testedType } from "./type.ts";

export function unionType(types: readonly TypeNode[]): TypeNode {
  const members = types.flatMap((type) => (type.kind === "union" ? type.members : type));
  if (members.length === 1) return members[0]!;
  const text = members.map((member) => member.text).join(" | ");
  // A member that takes the value as it is goes before one that would convert it.
  const check = (value: unknown, mode?: Mode, tried: CheckResult[] = []): CheckResult => {
    if (tried.length === members.length) return tried.find(converts) ?? rejected(tried);
    return after(members[tried.length]!.check(value, mode), (result) =>
      isRejected(result) || converts(result) ? check(value, mode, [...tried, result]) : result,
    );
  };
  if (!members.every((member) => member.test))
    return checkedType(
      "union",
      text,
      check,
      members,
      undefined,
      members.every((member) => member.plain),
    );
  const test = (value: unknown) => members.some((member) => member.test!(value));
  const explain = (value: unknown) => rejected(members.map((member) => member.check(value)));
  return testedType("union", text, test, members, undefined, explain);
}

/** Of a conversion too, which takes what either of its members does. */
export const CHOICE_DESCRIPTION: Description = {
  phrase: undefined,
  json({ members }, { jsonOf, isHidden }) {
    const each = members.map(jsonOf);
    if (each.every((member) => Object.keys(member).join() === "const"))
      return { enum: [...new Set(each.map((member) => member.const))] };
    // Not even the number of a secret's literals shows.
    return { anyOf: isHidden ? distinct(each) : each };
  },
};
