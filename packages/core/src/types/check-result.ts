import type { SchemaIssue } from "./user-check.ts";

/** Users' code gave no answer. That is no rejection, which would let another overload or member of a union win. */
export interface Failure {
  /** Follows "could not be". */
  readonly problem: string;
  readonly thrown: { readonly cause: unknown } | undefined;
}

/** Why a type rejected a value, so that no message has to run a check again. */
export interface Rejection {
  /** The results of the type's members, or of an array's items up to the rejected one. */
  readonly parts: readonly CheckResult[];
  readonly issues: readonly SchemaIssue[];
}

export interface Waiting {
  readonly status: "waiting";
  /** Of the result that takes its place. No check makes it reject. */
  readonly value: Promise<CheckResult>;
  /** Whether it is known already that the value, if it passes, needs a conversion. */
  readonly converts: boolean;
}

export type Refusal =
  | { readonly status: "rejected"; readonly value: Rejection }
  | { readonly status: "failed"; readonly value: Failure };

/** What a type makes of a value. */
export type CheckResult =
  /** The body gets the value as it is. */
  | { readonly status: "accepted"; readonly value: undefined }
  /** The body gets this output instead. */
  | { readonly status: "parsed"; readonly value: unknown }
  /** The conversion is held back until the call is known to bind, and its overload to have won. */
  | { readonly status: "convertible"; readonly value: () => CheckResult }
  | Waiting
  | Refusal;

/** Only with `canWait` is a promise from users' code waited for. */
export type Check = (value: unknown, canWait?: boolean) => CheckResult;

export const ACCEPTED: CheckResult = { status: "accepted", value: undefined };

export function parsed(value: unknown): CheckResult {
  return { status: "parsed", value };
}

export function convertible(value: () => CheckResult): CheckResult {
  return { status: "convertible", value };
}

export function waiting(value: Promise<CheckResult>, converts = false): CheckResult {
  return { status: "waiting", value, converts };
}

export function rejected(parts: Rejection["parts"], issues: Rejection["issues"] = []): Refusal {
  return { status: "rejected", value: { parts, issues } };
}

export const REJECTED: Refusal = /* @__PURE__ */ rejected([]);

export function failed(problem: string, thrown?: Failure["thrown"]): Refusal {
  return { status: "failed", value: { problem, thrown } };
}

export function isRejected({ status }: CheckResult): boolean {
  return status === "rejected";
}

export function isRefusal(result: CheckResult): result is Refusal {
  return isRejected(result) || result.status === "failed";
}

export function converts(result: CheckResult): boolean {
  return result.status === "waiting" ? result.converts : result.status === "convertible";
}

/** Runs the conversion that a result holds, if any. It never gives a rejection. */
export function convert(result: CheckResult): CheckResult {
  return result.status === "convertible" ? result.value() : result;
}

/** What the body gets for an `input` that was accepted or parsed. */
export function outputOf(result: CheckResult, input: unknown): unknown {
  return result.status === "parsed" ? result.value : input;
}

/** Goes on with a result: at once, unless it has to be waited for. */
export function after(
  result: CheckResult,
  next: (result: CheckResult) => CheckResult,
  willConvert?: boolean,
): CheckResult {
  if (result.status !== "waiting") return next(result);
  // A result that `next` still waits for is followed to its end.
  const final = result.value.then((answer) => answerOf(next(answer)));
  return waiting(final, willConvert || result.converts);
}

export function answerOf(result: CheckResult): CheckResult | Promise<CheckResult> {
  return result.status === "waiting" ? result.value : result;
}

/** One result for the items of a list, with a new array as its output. The items wait together. */
export function checkItems(
  list: ArrayLike<unknown>,
  checkItem: (item: unknown, index: number) => CheckResult,
): CheckResult {
  const outputs: unknown[] = [];
  const results: CheckResult[] = [];
  let isFinal = true;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const result = checkItem(item, index);
    results.push(result);
    if (isRefusal(result)) return isRejected(result) ? rejected(results) : result;
    outputs.push(outputOf(result, item));
    isFinal &&= result.status === "accepted" || result.status === "parsed";
  }
  if (isFinal) return parsed(outputs);
  if (results.every(({ status }) => status !== "waiting"))
    return convertible(() => checkItems(outputs, (_, index) => convert(results[index]!)));
  const answers = Promise.all(results.map(answerOf));
  return waiting(
    answers.then((answered) => checkItems(outputs, (_, index) => answered[index]!)),
    results.some(converts),
  );
}
