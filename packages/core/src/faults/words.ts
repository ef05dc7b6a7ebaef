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
import {
  argumentsText,
  atIndexes,
  countText,
  duplicateText,
  listText,
  missingText,
  mustText,
  noMatchText,
  pathText,
  surplusText,
  unknownText,
  untakenText,
} from "./sentences.ts";

// The words of an error. They are made last, and nothing reads them back.

export const DOES_NOT_WAIT = "this function does not wait for a promise";

const MAX_ISSUE_LENGTH = 200;

const THREW: Record<UserCode, string> = {
  guard: "could not be checked",
  schema: "could not be checked: its schema threw",
  conversion: "could not be converted",
};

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
  const shown = first.map((value) => show(value, secrecy));
  const names = keys ? [`named ${secrecy === "keys" ? HIDDEN : keys.map(quote).join(", ")}`] : [];
  return argumentsText(shown, count, ...names);
}

function problemText(fault: Fault, subject: string, secrecy: Secrecy): string {
  const { problem, isSecret, typo } = fault;
  // The words of a schema or an error may quote the value.
  const mayQuote = secrecy === "none";
  switch (problem.kind) {
    case "missing":
      return missingText(subject, typeText(problem.expected, isSecret));
    case "incomplete-group":
      return `${subject} ends in an incomplete group: missing ${typeText(problem.expected, isSecret)}`;
    case "too-few":
    case "too-many":
      return countText(subject, problem.limit, typeText(problem.expected, isSecret), problem.count);
    case "mismatch": {
      const { expected, value, issue } = problem;
      const detail = issue && mayQuote ? issueText(issue) : "";
      const demand = `${issue ? "fit its" : "be"} ${typeText(expected, isSecret)}${detail}`;
      return mustText(subject, demand, show(value, secrecy));
    }
    case "limit": {
      const demand = `${problem.verb} ${typeText(problem.expected, isSecret)}`;
      return mustText(subject, demand, show(problem.value, secrecy));
    }
    case "surplus":
      return surplusText(problem.arity, problem.count, show(problem.value, secrecy));
    case "untaken":
      return untakenText(show(problem.value, secrecy), problem.skipped);
    case "duplicate": {
      const values = problem.values.map((value) => show(value, secrecy)).join(" and ");
      return `${duplicateText(subject, problem.otherKey)}${values && `: ${values}`}`;
    }
    case "unknown": {
      const name = problem.written === undefined ? subject : quote(problem.written);
      return unknownText(name, typo ? suggestName(typo.name, typo.known, typo.fold) : "");
    }
    case "exclusive": {
      // The fault is with the second name, and the sentence starts with the first.
      const [first, ...others] = problem.names;
      const start = pathText([...shownPath(fault, secrecy).slice(0, -1), first!]);
      return `${[start, ...others.map(quote)].join(" and ")} cannot be given together`;
    }
    case "requires":
      return `${subject} requires ${problem.names.map(quote).join(" and ")}`;
    case "no-match":
      return noMatchText(
        callText(problem.call, secrecy),
        problem.faults.map(([signature, own]) => [signature, wordsFor(own, secrecy)]),
      );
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
  const start = path.findIndex((step) => typeof step === "string");
  if (start < 0) return problemText(fault, root + atIndexes(path), secrecy) + fault.hint;
  const inner = wordsFor(amend(fault, { path: fault.path.slice(start) }), secrecy);
  return `${root}${atIndexes(path.slice(0, start))} does not fit: ${inner}`;
}
