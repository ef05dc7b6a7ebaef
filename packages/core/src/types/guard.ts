import type { Expected } from "../faults/secrecy.ts";
import { described } from "../values/json-schema.ts";
import { quote } from "../values/preview.ts";
import {
  ACCEPTED,
  after,
  type Check,
  type CheckResult,
  convert,
  deferred,
  failed,
  isRefusal,
  isRejected,
  outputOf,
  REJECTED,
  type Refusal,
  regrounded,
  rejected,
  unlessRefused,
} from "./check-result.ts";
import { mismatch } from "./mismatch.ts";
import { checkedType, type Description, isRefined, type TypeNode, type TypeTest } from "./type.ts";
import { userCheck } from "./user-check.ts";

/** The check of a type that takes what its `parent` does, if the output of that passes `holds` too. */
export function refinedCheck(parent: TypeNode, holds: Check, expected: Expected): Check {
  const { test, isLimited } = parent;
  if (test && !isLimited) return (value, mode) => (test(value) ? holds(value, mode) : REJECTED);
  return (value, mode) => {
    const ask = (taken: CheckResult, ifNot: (verdict: Refusal) => Refusal) =>
      after(
        holds(outputOf(taken, value), mode),
        (verdict) => {
          if (!isRefusal(verdict)) return taken;
          return isRejected(verdict) ? ifNot(verdict) : verdict;
        },
        taken,
      );
    return after(parent.check(value, mode), (result) => {
      if (isRefusal(result)) return isRejected(result) ? rejected([result]) : result;
      if (result.status !== "deferred")
        return ask(result, (verdict) => regrounded(verdict, { parts: [result] }));
      // By the time that it can be asked, it is too late for a rejection.
      const failLate = (verdict: Refusal) =>
        failed(verdict.value.fault ?? mismatch(expected, value));
      return deferred(
        () => unlessRefused(convert(result), (built) => ask(built, failLate)),
        result,
      );
    });
  };
}

export function guardCheck(text: string, predicate: (value: never) => unknown): Check {
  const judge = (answer: unknown) => (answer ? ACCEPTED : REJECTED);
  return userCheck(
    "guard",
    predicate as TypeTest,
    judge,
    `the guard ${quote(text)} is asynchronous`,
  );
}

export function guardType(
  text: string,
  predicate: (value: never) => unknown,
  parent: TypeNode,
): TypeNode {
  const holds = guardCheck(text, predicate);
  const check = refinedCheck(parent, holds, { text, quotesValues: parent.quotesValues });
  return checkedType("guard", text, check, [parent], predicate, parent.plain);
}

/** A predicate has no JSON form, but its name tells a reader the rule. */
export function guardsInWords(type: TypeNode, isSecret: boolean): string[] {
  if (!isRefined(type)) return [];
  const isShown = type.kind === "guard" && type.text !== "" && !(isSecret && type.quotesValues);
  return [
    ...guardsInWords(type.members[0]!, isSecret),
    ...(isShown ? [`Must be ${type.text}`] : []),
  ];
}

export const GUARD_DESCRIPTION: Description = {
  phrase: undefined,
  json: ({ text, members }, { jsonOf, isHidden }) =>
    described(jsonOf(members[0]!), isHidden || text === "" ? [] : [`Must be ${text}`]),
};
