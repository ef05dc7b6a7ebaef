import type { Show } from "../values/preview.ts";
import type { SchemaIssue } from "../values/schema-issue.ts";

/** The words of a refusal that has its own. `subject` names the value, and `text` is that of its type. */
export type Wording = (subject: string, show: Show, text: string) => string;

/** Users' code gave no answer. That is no rejection, which would let another overload or member of a union win. */
export interface Failure {
  /** Follows "could not be". */
  readonly problem: string;
  readonly thrown: { readonly cause: unknown } | undefined;
  readonly wording: Wording | undefined;
}

/** Why a type rejected a value, so that no message has to run a check again. */
export interface Rejection {
  /** The results of the type's members, or of an array's items up to the rejected one. */
  readonly parts: readonly CheckResult[];
  readonly issues: readonly SchemaIssue[];
  readonly wording: Wording | undefined;
}

interface Result<Which, Value> {
  readonly status: Which;
  readonly value: Value;
  /** Whether the value is known to need a conversion, which counts against an overload or a member of a union. */
  readonly converts: boolean;
}

export type Refusal = Result<"rejected", Rejection> | Result<"failed", Failure>;

/** What a type makes of a value. */
export type CheckResult =
  /** The body gets the value as it is. */
  | Result<"accepted", undefined>
  /** The body gets an output instead. */
  | Result<"parsed", unknown>
  /** A conversion or a `derive` is held back until the call is known to bind, and its overload to have won. */
  | Result<"deferred", () => CheckResult>
  /** It waits for the result that takes its place. No check makes that promise reject. */
  | Result<"waiting", Promise<CheckResult>>
  | Refusal;

/** Only with `canWait` is a promise from users' code waited for. */
export type Check = (value: unknown, canWait?: boolean) => CheckResult;

function resultOf<Which extends CheckResult["status"], Value>(
  status: Which,
  value: Value,
  converts = false,
): Result<Which, Value> {
  return { status, value, converts };
}

export function parsed(value: unknown): CheckResult {
  return resultOf("parsed", value);
}

export function deferred(value: () => CheckResult, converts = true): CheckResult {
  return resultOf("deferred", value, converts);
}

export function waiting(value: Promise<CheckResult>, converts?: boolean): CheckResult {
  return resultOf("waiting", value, converts);
}

export function rejected(
  parts: Rejection["parts"],
  issues: Rejection["issues"] = [],
  wording?: Wording,
): Refusal {
  return resultOf("rejected", { parts, issues, wording });
}

export function failed(problem: string, thrown?: Failure["thrown"], wording?: Wording): Refusal {
  return resultOf("failed", { problem, thrown, wording });
}

export const ACCEPTED: CheckResult = /* @__PURE__ */ resultOf("accepted", undefined);
export const REJECTED: Refusal = /* @__PURE__ */ rejected([]);

export function isRejected({ status }: CheckResult): boolean {
  return status === "rejected";
}

export function isRefusal(result: CheckResult): result is Refusal {
  return isRejected(result) || result.status === "failed";
}

export function converts(result: CheckResult): boolean {
  return result.converts;
}

/** Runs the conversion that a result holds, if any. It never gives a rejection. */
export function convert(result: CheckResult): CheckResult {
  return result.status === "deferred" ? result.value() : result;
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
    return deferred(
      () => checkItems(outputs, (_, index) => convert(results[index]!)),
      results.some(converts),
    );
  const answers = Promise.all(results.map(answerOf));
  return waiting(
    answers.then((answered) => checkItems(outputs, (_, index) => answered[index]!)),
    results.some(converts),
  );
}
