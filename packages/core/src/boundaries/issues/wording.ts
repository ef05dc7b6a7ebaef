// Messages for those who fill in a form or call an API: no signature, and never their value.

import { type Fault, suggestionOf } from "../../faults/fault.ts";
import { type Secrecy, strictest, typeText } from "../../faults/secrecy.ts";
import { mustWaitText, wordsFor } from "../../faults/words.ts";
import type { TypeNode } from "../../types/type.ts";
import { quote } from "../../values/preview.ts";
import { descriptionOf } from "../descriptions.ts";

/** `t.nullable(t.int)` => "a whole number or null" */
export function phraseOf(type: TypeNode, isSecret: boolean): string {
  const { kind, members } = type;
  const text = typeText(type, isSecret);
  if (kind === "literal" && isSecret && type.quotesValues) return "the right value";
  if (kind === "union" || kind === "convert")
    return [...new Set(members.map((member) => phraseOf(member, isSecret)))].join(" or ");
  if (kind === "tuple") return `an array of ${items(members.length)}`;
  return descriptionOf(type).phrase ?? (kind === "instance" ? `an instance of ${text}` : text);
}

export const INVALID = "is not valid";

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
    case "limit":
      return `must ${problem.verb} ${typeText(problem.expected, fault.isSecret)}`;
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
