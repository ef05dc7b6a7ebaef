import type { ArgumentErrorCode } from "../values/errors.ts";
import { type Fold, nearestName } from "../values/nearest-name.ts";
import type { SchemaIssue } from "../values/schema-issue.ts";
import { type Expected, HIDDEN, type Secrecy } from "./secrecy.ts";

/** Words with their values kept apart, so that those can still be concealed. */
export interface Saying {
  readonly parts: readonly string[];
  readonly values: readonly unknown[];
}

/** says`must not be negative, got ${ddof}` */
export function says(parts: readonly string[], ...values: unknown[]): Saying {
  return { parts, values };
}

/** The first few arguments of a call, and its names if it has any. */
export interface CallOutline {
  readonly first: readonly unknown[];
  readonly count: number;
  readonly keys: readonly string[] | undefined;
}

export type UserCode = "guard" | "schema" | "conversion";

/** What is wrong at a fault's path. */
export type Problem =
  | { kind: "missing" | "incomplete-group"; expected: Expected }
  | { kind: "too-few" | "too-many"; expected: Expected; limit: number; count: number }
  | { kind: "mismatch"; expected: Expected; value: unknown; issue: SchemaIssue | undefined }
  /** The value must `verb` what is expected: "be" and "at most 9". */
  | { kind: "limit"; verb: string; expected: Expected; value: unknown }
  | { kind: "surplus"; arity: number; count: number; value: unknown }
  /** Each parameter that was `skipped` refused the value. */
  | { kind: "untaken"; skipped: readonly string[]; value: unknown }
  | { kind: "duplicate"; values: readonly unknown[]; otherKey: string | undefined }
  /** `written` is the key, where that has a prefix. */
  | { kind: "unknown"; written: string | undefined }
  | { kind: "exclusive" | "requires"; names: readonly string[] }
  | { kind: "no-match"; call: CallOutline; faults: readonly [signature: string, Fault][] }
  | { kind: "ambiguous"; call: CallOutline; signatures: readonly string[] }
  | { kind: "threw"; thrower: UserCode; error: unknown }
  | { kind: "must-wait"; reason: string }
  /** Any other problem. A rule's words follow the path, and a remark stands alone. */
  | { kind: "rule" | "remark"; words: Saying | string };

/** A key as the caller typed it. */
export interface Key {
  readonly key: string;
  /** The parameter that it gives, if any. */
  readonly parameter: string | undefined;
  /** It is no alias, but the caller's own choice, and so may be a secret. */
  readonly isOwn: boolean;
}

export function ownKey(key: string, extras?: string): Key {
  return { key, parameter: extras, isOwn: true };
}

/** A declared name, an index in an array, or another key. */
export type Step = string | number | Key;

/** A name that is not among the known ones. */
export interface Typo {
  readonly name: string;
  readonly known: readonly string[];
  readonly fold: Fold | undefined;
}

/** Why a call does not bind. It has no words, as a losing overload never needs any. */
export class Fault {
  /** No other overload may take the call instead. */
  readonly isFinal: boolean = false;
  /** The path leads into a secret. */
  readonly isSecret: boolean = false;
  readonly typo: Typo | undefined = undefined;
  /** Where the value came from, which a message says after the path. */
  readonly origin: string = "";
  /** Advice, with which a message ends. */
  readonly hint: string = "";
  /** The error's options: what users' code threw, or a schema's issues. */
  readonly options: { readonly cause: unknown } | undefined = undefined;

  constructor(
    readonly code: ArgumentErrorCode,
    /** From a parameter into its value. It is empty where no single one is at fault. */
    readonly path: readonly Step[],
    readonly problem: Problem,
  ) {}
}

/** A changed copy. It is of this class even if the fault is from another copy of the library. */
export function amend(fault: Fault, change: Partial<Fault>): Fault {
  return Object.assign(new Fault(fault.code, fault.path, fault.problem), fault, change);
}

export function ruleFault(code: ArgumentErrorCode, path: Step[], words: Saying | string): Fault {
  return new Fault(code, path, { kind: "rule", words });
}

export function remarkFault(code: ArgumentErrorCode, path: Step[], words: Saying | string): Fault {
  return new Fault(code, path, { kind: "remark", words });
}

/** The known name that was most likely meant. */
export function suggestionOf({ typo }: Fault): string | undefined {
  return typo && nearestName(typo.name, typo.known, typo.fold);
}

/** A key that is all but a declared name tells no secret. */
function hidesKeys(fault: Fault, secrecy: Secrecy): boolean {
  return (secrecy === "keys" || fault.isSecret) && suggestionOf(fault) === undefined;
}

/** The path, as it may be shown. */
export function shownPath(fault: Fault, secrecy: Secrecy): (string | number)[] {
  return fault.path.map((step) => {
    if (typeof step !== "object") return step;
    return step.isOwn && hidesKeys(fault, secrecy) ? HIDDEN : step.key;
  });
}

/** The `parameter` of an error. */
export function parameterOf(fault: Fault, secrecy: Secrecy): string | undefined {
  const step = fault.path.at(0);
  if (typeof step !== "object") return step as string | undefined;
  return step.isOwn && !hidesKeys(fault, secrecy) ? step.key : step.parameter;
}
