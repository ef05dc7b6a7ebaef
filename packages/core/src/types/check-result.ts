import type { Fault } from "../faults/fault.ts";
import type { SchemaIssue } from "../values/schema-issue.ts";

/** Why a type refused a value, so that no message has to run a check again. */
export interface Grounds {
  /** The results of the type's members, or of those items of an array that were checked. */
  readonly parts: readonly CheckResult[];
  readonly issues: readonly SchemaIssue[];
  /** The fault within the value, where the type knows more than that it does not fit. */
  readonly fault: Fault | undefined;
}

interface Result<Which, Value> {
  readonly status: Which;
  readonly value: Value;
  /** Whether the value is known to need a conversion, which counts against an overload or a member of a union. */
  readonly converts: boolean;
}

/** After a rejection, another overload or member of a union may win. After a failure, where users' code gave no answer, none may. */
export type Refusal = Result<"rejected" | "failed", Grounds>;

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
  parts: Grounds["parts"],
  issues: Grounds["issues"] = [],
  fault?: Fault,
): Refusal {
  return resultOf("rejected", { parts, issues, fault });
}

export function failed(fault: Fault, parts: Grounds["parts"] = []): Refusal {
  return resultOf("failed", { parts, issues: [], fault });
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
