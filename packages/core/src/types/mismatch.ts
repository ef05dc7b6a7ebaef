import { amend, Fault } from "../faults/fault.ts";
import type { Expected } from "../faults/secrecy.ts";
import { OF_KEY } from "../faults/sentences.ts";
import { isPlainObject, peek } from "../values/objects.ts";
import { isPropertyKey, pathOf, type SchemaIssue } from "../values/schema-issue.ts";
import {
  breaksLimit,
  type CheckResult,
  type Grounds,
  isRefusal,
  type Refusal,
} from "./check-result.ts";
import type { Field } from "./fields.ts";
import type { Entries, TypeNode } from "./type.ts";

export const MAX_ISSUES = 100;

/** The index of the one type that is for such a value: for an array, a plain object or a function. Else -1. */
export function soleOfKind(types: readonly TypeNode[], value: unknown): number {
  const isOfKind = ({ kind, members, test, isHolder }: TypeNode): boolean =>
    isHolder
      ? isHolder(value)
      : members.some(isOfKind) || (kind !== "any" && Object(value) === value && !!test?.(value));
  return types.filter(isOfKind).length === 1 ? types.findIndex(isOfKind) : -1;
}

export function mismatch(expected: Expected, value: unknown, issue?: SchemaIssue): Fault {
  return new Fault("type", [], { kind: "mismatch", expected, value, issue });
}

/** Whether a value has the literals that tell this interface from the others in a union, such as `kind: "card"`. */
function hasTagsOf({ kind, subject }: TypeNode, value: unknown): boolean {
  const fields = kind === "fields" ? (subject as Field[]) : [];
  const tags = fields.filter(({ type, isRequired }) => isRequired && type.kind === "literal");
  return tags.length > 0 && tags.every(({ name, type }) => type.test!(peek(value, name)));
}

/** Of a choice, the index of the member that was meant, or -1. It may be one whose limit is broken, or a shape that read an instance. */
function meantAmong(
  members: readonly TypeNode[],
  parts: readonly CheckResult[],
  value: unknown,
): number {
  const isNear = (part: CheckResult) =>
    breaksLimit(part) || (isRefusal(part) && !!part.value.binding && !isPlainObject(value));
  const near = parts.filter(isNear);
  const tagged = members.filter((member) => hasTagsOf(member, value));
  if (tagged.length === 1) return members.indexOf(tagged[0]!);
  if (near.length === 0) return soleOfKind(members, value);
  return near.length === 1 ? parts.indexOf(near[0]!) : -1;
}

/** Of a type that looks into a value, the first refused item tells the cause. */
function innermostFault(type: TypeNode, value: unknown, grounds: Grounds): Fault {
  const { kind, members, isHolder } = type;
  const { parts, issues, fault, isOutOfRange } = grounds;
  if (fault) return fault;
  // A limit has nothing to add to the fault of its parent.
  if (kind === "limit" && parts.length > 0)
    return innermostFault(members[0]!, value, parts[0]!.value as Grounds);
  const index = isHolder ? parts.findIndex(isRefusal) : meantAmong(members, parts, value);
  const part = index < 0 ? undefined : parts.at(index);
  if (!part || !isRefusal(part))
    return amend(mismatch(type, value, issues.at(0)), { code: isOutOfRange ? "range" : "type" });
  const member = members[index % members.length]!;
  if (!isHolder) return innermostFault(member, value, part.value);
  const entry = (grounds.entries as Entries | undefined)?.[index];
  const inner = innermostFault(
    entry?.type ?? member,
    entry ? entry.value : peek(value, index),
    part.value,
  );
  const origin = entry?.isKey ? OF_KEY : inner.origin;
  return amend(inner, { path: [entry?.step ?? index, ...inner.path], origin });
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
