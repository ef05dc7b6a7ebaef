import { suggestName } from "../values/nearest-name.ts";
import { peek } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import { pathOf, type SchemaIssue } from "../values/schema-issue.ts";
import {
  amend,
  type CallOutline,
  type Fault,
  type Saying,
  shownPath,
  type UserCode,
} from "./fault.ts";
import { HIDDEN, type Secrecy, show, typeText } from "./secrecy.ts";

// The words of an error. They are made last, and nothing reads them back.

export const DOES_NOT_WAIT = "this function does not wait for a promise";

const MAX_ISSUE_LENGTH = 200;

const THREW: Record<UserCode, string> = {
  guard: "could not be checked",
  schema: "could not be checked: its schema threw",
  conversion: "could not be converted",
};

type Path = readonly (string | number)[];

const isName = (step: string | number): step is string => typeof step === "string";
const atIndexes = (path: Path) => path.map((index) => ` at index ${index}`).join("");

/** `["a", 0, "ids", 1]` => `"a[0].ids" at index 1` */
function pathText(path: Path): string {
  const end = path.map(isName).lastIndexOf(true) + 1;
  const steps = path
    .slice(0, end)
    .map((step) => (isName(step) ? `.${quote(step).slice(1, -1)}` : `[${step}]`));
  return `"${steps.join("").slice(1)}"${atIndexes(path.slice(end))}`;
}

function issueText(issue: SchemaIssue): string {
  const path = pathOf(issue).map((key) => `.${String(key)}`);
  const text = `${path.length > 0 ? " at " : ""}${path.join("")} (${issue.message}`;
  return `${text.slice(0, MAX_ISSUE_LENGTH)})`;
}

function errorText(error: unknown): string {
  const message = peek(error, "message");
  return typeof message === "string" ? message : preview(error);
}

function sayingText(words: Saying | string, secrecy: Secrecy): string {
  if (typeof words === "string") return words;
  return words.parts.reduce((text, part, at) => text + show(words.values[at - 1], secrecy) + part);
}

function callText({ first, count, keys }: CallOutline, secrecy: Secrecy): string {
  const parts = first.map((value) => show(value, secrecy));
  if (count > first.length) parts.push("…");
  if (keys) parts.push(`named ${secrecy === "keys" ? HIDDEN : keys.map(quote).join(", ")}`);
  return `(${parts.join(", ")})`;
}

/** Sorted, so that the order of the overloads does not even change a message. */
function listText(lines: readonly string[]): string {
  return `\n  ${[...lines].sort().join("\n  ")}`;
}

function problemText(fault: Fault, subject: string, secrecy: Secrecy): string {
  const { problem, isSecret, typo } = fault;
  // The words of a schema or an error may quote the value.
  const mayQuote = secrecy === "none";
  switch (problem.kind) {
    case "missing":
      return `missing ${subject}, expected ${typeText(problem.expected, isSecret)}`;
    case "incomplete-group":
      return `${subject} ends in an incomplete group: missing ${typeText(problem.expected, isSecret)}`;
    case "too-few":
    case "too-many": {
      const bound = problem.kind === "too-few" ? "needs at least" : "takes at most";
      return `${subject} ${bound} ${problem.limit} of ${typeText(problem.expected, isSecret)}, got ${problem.count}`;
    }
    case "mismatch": {
      const { expected, value, issue } = problem;
      const detail = issue && mayQuote ? issueText(issue) : "";
      return `${subject} must ${issue ? "fit its" : "be"} ${typeText(expected, isSecret)}${detail}, got ${show(value, secrecy)}`;
    }
    case "limit":
      return `${subject} must ${problem.verb} ${typeText(problem.expected, isSecret)}, got ${show(problem.value, secrecy)}`;
    case "surplus":
      return `expected at most ${problem.arity} by position, got ${problem.count}: ${show(problem.value, secrecy)} is surplus`;
    case "untaken": {
      const expected = problem.skipped.join(", or ");
      return `no parameter takes ${show(problem.value, secrecy)} in its place${expected && `; expected ${expected}`}`;
    }
    case "duplicate": {
      const values = problem.values.map((value) => show(value, secrecy)).join(" and ");
      const also = problem.otherKey === undefined ? "" : `, also as ${quote(problem.otherKey)}`;
      return `${subject} was given twice${also}${values && `: ${values}`}`;
    }
    case "unknown": {
      const name = problem.written === undefined ? subject : quote(problem.written);
      return `unknown ${name}${typo ? suggestName(typo.name, typo.known, typo.fold) : ""}`;
    }
    case "exclusive": {
      // The fault is with the second name, and the sentence starts with the first.
      const [first, ...others] = problem.names;
      const start = pathText([...shownPath(fault, secrecy).slice(0, -1), first!]);
      return `${[start, ...others.map(quote)].join(" and ")} cannot be given together`;
    }
    case "requires":
      return `${subject} requires ${problem.names.map(quote).join(" and ")}`;
    case "no-match": {
      const lines = problem.faults.map(
        ([signature, own]) => `${signature}\n    ${wordsFor(own, secrecy)}`,
      );
      return `no overload takes ${callText(problem.call, secrecy)}:${listText(lines)}`;
    }
    case "ambiguous":
      return `the call ${callText(problem.call, secrecy)} is ambiguous between:${listText(problem.signatures)}`;
    case "threw":
      return `${subject} ${THREW[problem.thrower]}${mayQuote ? `: ${errorText(problem.error)}` : ""}`;
    case "must-wait":
      return `${subject} ${mustWaitText(problem.reason)}`;
    case "rule":
      return `${subject} ${sayingText(problem.words, secrecy)}`;
    case "remark": {
      // Here the known names are the keys of an item.
      const advice = typo && mayQuote ? suggestName(typo.name, typo.known) : "";
      return sayingText(problem.words, secrecy) + advice;
    }
  }
}

export function mustWaitText(reason: string): string {
  return `could not be checked: ${reason}; ${DOES_NOT_WAIT}`;
}

export function wordsFor(fault: Fault, secrecy: Secrecy): string {
  const subject = pathText(shownPath(fault, secrecy)) + fault.origin;
  return problemText(fault, subject, secrecy) + fault.hint;
}

/** For a value that is no argument. `root` names it, as "the result" does. */
export function wordsAbout(root: string, fault: Fault, secrecy: Secrecy): string {
  const path = shownPath(fault, secrecy);
  const start = path.findIndex(isName);
  if (start < 0) return problemText(fault, root + atIndexes(path), secrecy) + fault.hint;
  const inner = wordsFor(amend(fault, { path: fault.path.slice(start) }), secrecy);
  return `${root}${atIndexes(path.slice(0, start))} does not fit: ${inner}`;
}
