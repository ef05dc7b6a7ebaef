import { isArray, isObject, isPlainObject, peek } from "../values/objects.ts";
import { preview, type Show } from "../values/preview.ts";
import { issuesOf, type TypeNode } from "./type.ts";
import { isBroken, pathOf, type SchemaIssue } from "./user-check.ts";

const MAX_ISSUE_LENGTH = 200;
export const MAX_ISSUES = 100;

export type Cause = { readonly cause: unknown } | undefined;

function indexOfRejected({ members }: TypeNode, list: readonly unknown[]): number {
  return list.findIndex((item) => !members[0]!.accepts(item));
}

/** Why a type rejects a value, worded to follow the parameter's name. */
export function describeMismatch(type: TypeNode, value: unknown, show: Show): string {
  if (type.kind === "array" && isArray(value)) {
    const index = indexOfRejected(type, value);
    return `at index ${index} ${describeMismatch(type.members[0]!, value[index], show)}`;
  }
  const [issue] = issuesOf(type, value);
  if (!issue) return `must be ${type.text}, got ${show(value)}`;
  // A schema's own words may quote the value, and a path holds its keys.
  if (show !== preview) return `must fit its ${type.text}, got ${show(value)}`;
  const path = pathOf(issue).map((key) => `.${String(key)}`);
  const reason = `${path.length > 0 ? " at " : ""}${path.join("")} (${issue.message}`;
  return `must fit its ${type.text}${reason.slice(0, MAX_ISSUE_LENGTH)}), got ${show(value)}`;
}

function findIssues(type: TypeNode, value: unknown): readonly SchemaIssue[] {
  if (type.kind === "schema") return issuesOf(type, value);
  if (type.kind !== "array") return type.members.flatMap((member) => findIssues(member, value));
  return isArray(value) ? findIssues(type.members[0]!, value[indexOfRejected(type, value)]) : [];
}

/** An error has to survive `postMessage`, and some libraries put functions in their issues. */
function toData(issue: SchemaIssue): SchemaIssue {
  const isData =
    isPlainObject(issue) &&
    !issue.path?.some(isObject) &&
    Object.values(issue).every((field) => typeof field !== "function");
  return isData ? issue : { message: issue.message, path: pathOf(issue) };
}

/** The issues of the schemas that rejected a value, if any did. */
export function causeOfMismatch(type: TypeNode, value: unknown): Cause {
  const issues = findIssues(type, value);
  const count = Math.min(issues.length, MAX_ISSUES);
  return count > 0
    ? { cause: Array.from({ length: count }, (_, index) => toData(issues[index]!)) }
    : undefined;
}

export function causeOfFailure(error: unknown): Cause {
  return isBroken(error) ? error.thrown : { cause: error };
}

/** What went wrong in its user's code, worded to follow the parameter's name. */
export function describeFailure(error: unknown, show: Show, verb = "converted"): string {
  const start = isBroken(error) ? `checked: ${error.problem}` : verb;
  // An error's own words may quote the value.
  const thrown = show === preview && causeOfFailure(error);
  if (!thrown) return `could not be ${start}`;
  const message = peek(thrown.cause, "message");
  return `could not be ${start}: ${typeof message === "string" ? message : preview(thrown.cause)}`;
}
