import type { Show } from "../values/preview.ts";
import type { SchemaIssue } from "./user-check.ts";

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

export enum Status {
  /** The body gets the value as it is. */
  Accepted,
  /** The body gets an output instead. */
  Parsed,
  /** A conversion or a `derive` is held back until the call is known to bind, and its overload to have won. */
  Convertible,
  /** It waits for the result that takes its place. No check makes that promise reject. */
  Waiting,
  Rejected,
  Failed,
}

interface Result<Which, Value> {
  readonly status: Which;
  readonly value: Value;
  /** Whether the value is known to need a conversion, which counts against an overload or a member of a union. */
  readonly converts: boolean;
}

export type Refusal = Result<Status.Rejected, Rejection> | Result<Status.Failed, Failure>;

/** What a type makes of a value. */
export type CheckResult =
  | Result<Status.Accepted, undefined>
  | Result<Status.Parsed, unknown>
  | Result<Status.Convertible, () => CheckResult>
  | Result<Status.Waiting, Promise<CheckResult>>
  | Refusal;

/** Only with `canWait` is a promise from users' code waited for. */
export type Check = (value: unknown, canWait?: boolean) => CheckResult;

function resultOf<Which extends Status, Value>(
  status: Which,
  value: Value,
  converts = false,
): Result<Which, Value> {
  return { status, value, converts };
}

export function parsed(value: unknown): CheckResult {
  return resultOf(Status.Parsed, value);
}

export function convertible(value: () => CheckResult, converts = true): CheckResult {
  return resultOf(Status.Convertible, value, converts);
}

export function waiting(value: Promise<CheckResult>, converts?: boolean): CheckResult {
  return resultOf(Status.Waiting, value, converts);
}

export function rejected(
  parts: Rejection["parts"],
  issues: Rejection["issues"] = [],
  wording?: Wording,
): Refusal {
  return resultOf(Status.Rejected, { parts, issues, wording });
}

export function failed(problem: string, thrown?: Failure["thrown"], wording?: Wording): Refusal {
  return resultOf(Status.Failed, { problem, thrown, wording });
}

export const ACCEPTED: CheckResult = /* @__PURE__ */ resultOf(Status.Accepted, undefined);
export const REJECTED: Refusal = /* @__PURE__ */ rejected([]);

export function isRejected({ status }: CheckResult): boolean {
  return status === Status.Rejected;
}

export function isRefusal(result: CheckResult): result is Refusal {
  return isRejected(result) || result.status === Status.Failed;
}

export function converts(result: CheckResult): boolean {
  return result.converts;
}

/** Runs the conversion that a result holds, if any. It never gives a rejection. */
export function convert(result: CheckResult): CheckResult {
  return result.status === Status.Convertible ? result.value() : result;
}

/** What the body gets for an `input` that was accepted or parsed. */
export function outputOf(result: CheckResult, input: unknown): unknown {
  return result.status === Status.Parsed ? result.value : input;
}

/** Goes on with a result: at once, unless it has to be waited for. */
export function after(
  result: CheckResult,
  next: (result: CheckResult) => CheckResult,
  willConvert?: boolean,
): CheckResult {
  if (result.status !== Status.Waiting) return next(result);
  // A result that `next` still waits for is followed to its end.
  const final = result.value.then((answer) => answerOf(next(answer)));
  return waiting(final, willConvert || result.converts);
}

export function answerOf(result: CheckResult): CheckResult | Promise<CheckResult> {
  return result.status === Status.Waiting ? result.value : result;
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
    isFinal &&= result.status === Status.Accepted || result.status === Status.Parsed;
  }
  if (isFinal) return parsed(outputs);
  if (results.every(({ status }) => status !== Status.Waiting))
    return convertible(
      () => checkItems(outputs, (_, index) => convert(results[index]!)),
      results.some(converts),
    );
  const answers = Promise.all(results.map(answerOf));
  return waiting(
    answers.then((answered) => checkItems(outputs, (_, index) => answered[index]!)),
    results.some(converts),
  );
}
