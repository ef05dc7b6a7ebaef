// Messages for those who fill in a form or call an API: no signature, and never their value.

import { type Fault, suggestionOf } from "../../faults/fault.ts";
import { type Secrecy, strictest, typeText } from "../../faults/secrecy.ts";
import { mustWaitText, wordsFor } from "../../faults/words.ts";
import type { TypeKind, TypeNode } from "../../types/type.ts";
import { isObject, peek } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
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
export function phraseOf(type: TypeNode, isSecret: boolean): string {
  const { kind, members } = type;
  const text = typeText(type, isSecret);
  if (kind === "literal" && isSecret && type.quotesValues) return "the right value";
  if (kind === "union" || kind === "convert")
    return [...new Set(members.map((member) => phraseOf(member, isSecret)))].join(" or ");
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

const items = (count: number) => `${count} ${count === 1 ? "item" : "items"}`;

/** For any fault but a value that its type rejects. */
export function messageFor(fault: Fault, secrecy: Secrecy): string {
  const { problem } = fault;
  switch (problem.kind) {
    case "missing":
      return "is required";
    case "incomplete-group":
      return "ends in an incomplete group";
    case "too-few":
      return `must have at least ${items(problem.limit)}`;
    case "too-many":
      return `must have at most ${items(problem.limit)}`;
    // The binder itself asks only that a rest is a list.
    case "mismatch":
      return "must be an array";
    case "duplicate":
      return "was given more than once";
    case "unknown": {
      const meant = suggestionOf(fault);
      return `is not a known name${meant === undefined ? "" : `, did you mean ${quote(meant)}?`}`;
    }
    case "threw":
      return INVALID;
    case "must-wait":
      return mustWaitText(problem.reason);
    default:
      return wordsFor(fault, strictest([secrecy, "values"]));
  }
}
