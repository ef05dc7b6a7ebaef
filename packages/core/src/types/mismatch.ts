import { isArray, peek } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import { type TypeNode, validate } from "./type.ts";

const MAX_ISSUE_LENGTH = 200;

/** Why a type rejects a value, worded to follow the parameter's name. */
export function describeMismatch(type: TypeNode, value: unknown): string {
  if (type.kind === "array" && isArray(value)) {
    const element = type.members[0]!;
    const index = value.findIndex((item) => !element.accepts(item));
    return `at index ${index} ${describeMismatch(element, value[index])}`;
  }
  const issue = type.kind === "schema" && validate(type.subject, value).issues?.[0];
  if (!issue) return `must be ${type.text}, got ${preview(value)}`;
  const path = Array.from(issue.path ?? [], (step) => `.${String(peek(step, "key") ?? step)}`);
  const reason = `${path.join("")} (${issue.message}`.trim().slice(0, MAX_ISSUE_LENGTH);
  return `must fit its ${type.text} ${path.length > 0 ? "at " : ""}${reason}), got ${preview(value)}`;
}
