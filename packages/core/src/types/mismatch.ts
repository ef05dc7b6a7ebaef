import { amend, Fault } from "../faults/fault.ts";
import type { Expected } from "../faults/secrecy.ts";
import { isArray, isPlainObject, peek } from "../values/objects.ts";
import { isPropertyKey, pathOf, type SchemaIssue } from "../values/schema-issue.ts";
import { type CheckResult, type Grounds, isRefusal, type Refusal } from "./check-result.ts";
import type { TypeNode } from "./type.ts";

export const MAX_ISSUES = 100;

/** The index of the one type that is for such a value: for an array, a plain object or a function. Else -1. */
export function soleOfKind(types: readonly TypeNode[], value: unknown): number {
  const isOfKind = ({ kind, members, test }: TypeNode): boolean =>
    kind === "array"
      ? isArray(value)
      : members.some(isOfKind) || (kind !== "any" && Object(value) === value && !!test?.(value));
  return types.filter(isOfKind).length === 1 ? types.findIndex(isOfKind) : -1;
}

export function mismatch(expected: Expected, value: unknown, issue?: SchemaIssue): Fault {
  return new Fault("type", [], { kind: "mismatch", expected, value, issue });
}

/** Of an array the first refused item tells the cause, and of a choice the member that was meant. */
function innermostFault(type: TypeNode, value: unknown, grounds: Grounds): Fault {
  const { kind, members } = type;
  const { parts, issues, fault } = grounds;
  if (fault) return fault;
  const index = kind === "array" ? parts.findIndex(isRefusal) : soleOfKind(members, value);
  const part = index < 0 ? undefined : parts.at(index);
  if (!part || !isRefusal(part)) return mismatch(type, value, issues.at(0));
  const member = members[index % members.length]!;
  if (kind !== "array") return innermostFault(member, value, part.value);
  const inner = innermostFault(member, peek(value, index), part.value);
  return amend(inner, { path: [index, ...inner.path] });
}

function issuesIn({ status, value }: CheckResult): SchemaIssue[] {
  if (status !== "rejected") return [];
  return [...value.issues, ...value.parts.flatMap(issuesIn)].slice(0, MAX_ISSUES);
}

/** An error has to survive `postMessage`, and some libraries put functions in their issues. */
function toData(issue: SchemaIssue): SchemaIssue {
  const isData =
    isPlainObject(issue) &&
    (issue.path ?? []).every(isPropertyKey) &&
    Object.values(issue).every((field) => typeof field !== "function");
  return isData ? issue : { message: issue.message, path: pathOf(issue) };
}

/** Why a type refused a value. The path starts within that value. */
export function faultOf(type: TypeNode, value: unknown, refusal: Refusal): Fault {
  const fault = innermostFault(type, value, refusal.value);
  if (refusal.status === "failed") return amend(fault, { isFinal: true });
  const issues = issuesIn(refusal);
  return issues.length > 0 ? amend(fault, { options: { cause: issues.map(toData) } }) : fault;
}
