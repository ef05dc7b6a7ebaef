import { isArray, isPlainObject, peek } from "../../values/objects.ts";
import type { SchemaIssue } from "../../values/schema-issue.ts";
import { INVALID } from "./wording.ts";

// Takes the quotation of a value out of a schema's message.

/** How valibot, arktype, Effect and zod 3 quote the value. */
const QUOTED_VALUE = /(,? but received |: Received | \(was |, actual |, received ').*/s;
/** A shorter value may well stand in a message by chance, as a limit does. */
const MIN_TELLING_LENGTH = 4;
const MAX_PARTS = 100;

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

/** How a message could quote a value, or one of the first values in it. */
function quotationsOf(whole: unknown): string[] {
  const values = [whole];
  for (const value of values) {
    if (values.length >= MAX_PARTS || !(isArray(value) || isPlainObject(value))) continue;
    values.push(...Object.values(value).slice(0, MAX_PARTS));
  }
  return values.flatMap((value) => {
    if (!["string", "number", "bigint"].includes(typeof value)) return [];
    const text = String(value);
    if (text.length < MIN_TELLING_LENGTH) return [];
    const json = JSON.stringify(text);
    // The bare text of a part may well be a word of the message, such as "string".
    return value === whole || typeof value !== "string" ? [text, json.slice(1, -1)] : [json];
  });
}

/** A schema's message about a value, with no echo of that value. */
export function withoutEcho(issue: SchemaIssue, value: unknown): string {
  const own = String(issue.message).replace(QUOTED_VALUE, "");
  const rest = withoutRules(own, issue);
  const echoes = quotationsOf(value).some((text) => rest.includes(text));
  // arktype lists several faults under the value itself.
  const [, list] = own.split(/\) must be\.\.\.\n/);
  if (list)
    return `must be ${list
      .replace(/^\s*◦ /gm, "")
      .split("\n")
      .join(" and ")}`;
  return echoes ? INVALID : own;
}
