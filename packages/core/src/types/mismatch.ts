import { isArray, peek } from "../values/objects.ts";
import { preview, type Show } from "../values/preview.ts";
import { type TypeNode, validate } from "./type.ts";

const MAX_ISSUE_LENGTH = 200;

/** Why a type rejects a value, worded to follow the parameter's name. */
export function describeMismatch(type: TypeNode, value: unknown, show: Show): string {
  if (type.kind === "array" && isArray(value)) {
    const element = type.members[0]!;
    const index = value.findIndex((item) => !element.accepts(item));
    return `at index ${index} ${describeMismatch(element, value[index], show)}`;
  }
  const issue = type.kind === "schema" && validate(type.subject, value).issues?.[0];
  if (!issue) return `must be ${type.text}, got ${show(value)}`;
  const path = Array.from(issue.path ?? [], (step) => `.${String(peek(step, "key") ?? step)}`);
  // A schema's own words may quote the value.
  const words = show === preview ? ` (${issue.message}` : "";
  const reason = `${path.length > 0 ? " at " : ""}${path.join("")}${words}`.slice(
    0,
    MAX_ISSUE_LENGTH,
  );
  return `must fit its ${type.text}${reason}${words && ")"}, got ${show(value)}`;
}

/** Why a conversion threw, worded to follow the parameter's name. Its words may quote the value. */
export function describeFailure(cause: unknown, show: Show): string {
  const message = peek(cause, "message");
  const words = typeof message === "string" ? message : preview(cause);
  return `could not be converted${show === preview ? `: ${words}` : ""}`;
}
