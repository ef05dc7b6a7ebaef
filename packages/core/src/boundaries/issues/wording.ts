// Messages for those who fill in a form or call an API: no signature, and never their value.

import type { Fault } from "../../binding/fault.ts";
import type { Slot } from "../../binding/slot.ts";
import { conceal, HIDDEN } from "../../signature/secret.ts";
import type { TypeKind, TypeNode } from "../../types/type.ts";
import { isObject, peek } from "../../values/objects.ts";
import type { SchemaIssue } from "../../values/schema-issue.ts";

const PHRASES: Partial<Record<TypeKind, string>> = {
  string: "a string",
  number: "a number",
  int: "a whole number",
  bigint: "a bigint",
  boolean: "true or false",
  function: "a function",
  object: "an object",
  shape: "an object",
  array: "an array",
  schema: "a valid value",
};

/** `t.nullable(t.int)` => "a whole number or null" */
export function phraseOf({ kind, text, members }: TypeNode): string {
  if (kind === "literal" && text === HIDDEN) return "the right value";
  if (kind === "union" || kind === "convert")
    return [...new Set(members.map(phraseOf))].join(" or ");
  return PHRASES[kind] ?? (kind === "instance" ? `an instance of ${text}` : text);
}

export const INVALID = "is not valid";

/** How valibot and arktype quote the value. */
const QUOTED_VALUE = /(,? but received|: Received| \(was) .*/s;
/** A shorter value may well stand in a message by chance, as a limit does. */
const MIN_TELLING_LENGTH = 4;

/** Where zod, valibot and arktype keep the rule that an issue is about. */
const RULE_FIELDS = [
  "minimum",
  "maximum",
  "divisor",
  "values",
  "prefix",
  "suffix",
  "includes",
  "pattern",
  "expected",
  "requirement",
  "rule",
];

/** A bound or a choice is no echo, even if the value happens to be in it. */
function withoutRules(message: string, issue: SchemaIssue): string {
  return RULE_FIELDS.flatMap((field) => peek(issue, field))
    .filter((rule) => ["string", "number", "bigint"].includes(typeof rule))
    .map(String)
    .filter((rule) => rule.length >= MIN_TELLING_LENGTH)
    .reduce((rest, rule) => rest.replace(rule, ""), message);
}

/** A schema's message about a value, with no echo of that value. */
export function withoutEcho(issue: SchemaIssue, value: unknown): string {
  const own = String(issue.message).replace(QUOTED_VALUE, "");
  const texts = isObject(value)
    ? []
    : [String(value), String(JSON.stringify(String(value))).slice(1, -1)];
  const isTelling = value !== undefined && value !== null && typeof value !== "boolean";
  const echoes =
    isTelling &&
    texts.some(
      (text) => text.length >= MIN_TELLING_LENGTH && withoutRules(own, issue).includes(text),
    );
  // arktype lists several faults under the value itself.
  const [, list] = own.split(/\) must be\.\.\.\n/);
  if (list)
    return `must be ${list
      .replace(/^\s*◦ /gm, "")
      .split("\n")
      .join(" and ")}`;
  return echoes ? INVALID : own;
}

/** For a parameter that is missing, or a rest that is no list or has a wrong count. */
export function slotMessage({ parameter, given, input }: Slot, { code }: Fault): string {
  if (given === undefined) return "is required";
  if (code === "type") return "must be an array";
  const { min, max, wholeType } = parameter;
  const count = (input as unknown[]).length / wholeType.members.length;
  if (count % 1) return "ends in an incomplete group";
  const [bound, limit] = count < min ? ["at least", min] : ["at most", max];
  return `must have ${bound} ${limit} ${limit === 1 ? "item" : "items"}`;
}

/** For a fault about a name. */
export function faultMessage({ code, explanation }: Fault): string {
  if (code === "duplicate") return "was given more than once";
  return code === "unknown"
    ? `is not a known name${/, did you mean .*?\?/.exec(explanation(conceal))?.[0] ?? ""}`
    : explanation(conceal);
}
