import { isArray, isObject, isPlainObject, peek } from "../values/objects.ts";
import { preview, type Show } from "../values/preview.ts";
import { pathOf, type SchemaIssue } from "../values/schema-issue.ts";
import { type CheckResult, type Failure, isRefusal, type Refusal } from "./check-result.ts";
import type { TypeNode } from "./type.ts";

const MAX_ISSUE_LENGTH = 200;
export const MAX_ISSUES = 100;

export type Cause = { readonly cause: unknown } | undefined;

function describeFailure({ problem, thrown }: Failure, show: Show): string {
  // An error's own words may quote the value.
  if (!thrown || show !== preview) return `could not be ${problem}`;
  const message = peek(thrown.cause, "message");
  return `could not be ${problem}: ${typeof message === "string" ? message : preview(thrown.cause)}`;
}

/** The index of the one type that is for such a value: for an array, a plain object or a function. Else -1. */
export function soleOfKind(types: readonly TypeNode[], value: unknown): number {
  const isOfKind = ({ kind, members, test }: TypeNode): boolean =>
    kind === "array"
      ? isArray(value)
      : members.some(isOfKind) || (kind !== "any" && Object(value) === value && !!test?.(value));
  return types.filter(isOfKind).length === 1 ? types.findIndex(isOfKind) : -1;
}

/** Why a type refused a value. `subject` names the value, as `"port"` or `the result` does. */
export function describeRefusal(
  subject: string,
  { kind, text, members }: TypeNode,
  value: unknown,
  refusal: Refusal,
  show: Show,
): string {
  if (refusal.value.wording) return refusal.value.wording(subject, show, text);
  if (refusal.status === "failed") return `${subject} ${describeFailure(refusal.value, show)}`;
  const { parts, issues } = refusal.value;
  // Of an array the rejected item tells the cause, and of a choice the member that was meant.
  const isList = kind === "array";
  const index = isList ? parts.length - 1 : soleOfKind(members, value);
  if (index >= 0 && index < parts.length && isRefusal(parts[index]!)) {
    return describeRefusal(
      isList ? `${subject} at index ${index}` : subject,
      members[index % members.length]!,
      isList ? peek(value, index) : value,
      parts[index] as Refusal,
      show,
    );
  }
  if (issues.length === 0) return `${subject} must be ${text}, got ${show(value)}`;
  // A schema's own words may quote the value, and a path holds its keys.
  const path = pathOf(issues[0]!).map((key) => `.${String(key)}`);
  const reason = `${path.length > 0 ? " at " : ""}${path.join("")} (${issues[0]!.message}`;
  const words = show === preview ? `${reason.slice(0, MAX_ISSUE_LENGTH)})` : "";
  return `${subject} must fit its ${text}${words}, got ${show(value)}`;
}

function issuesIn({ status, value }: CheckResult): SchemaIssue[] {
  if (status !== "rejected") return [];
  return [...value.issues, ...value.parts.flatMap(issuesIn)].slice(0, MAX_ISSUES);
}

/** An error has to survive `postMessage`, and some libraries put functions in their issues. */
function toData(issue: SchemaIssue): SchemaIssue {
  const isData =
    isPlainObject(issue) &&
    !issue.path?.some(isObject) &&
    Object.values(issue).every((field) => typeof field !== "function");
  return isData ? issue : { message: issue.message, path: pathOf(issue) };
}

/** What users' code threw, or the issues of the schemas that rejected the value. */
export function causeOf(refusal: Refusal): Cause {
  if (refusal.status === "failed") return refusal.value.thrown;
  const issues = issuesIn(refusal);
  return issues.length > 0 ? { cause: issues.map(toData) } : undefined;
}
