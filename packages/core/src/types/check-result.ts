import type { Notice } from "../faults/deprecation.ts";
import type { Fault, Step } from "../faults/fault.ts";
import type { SchemaIssue } from "../values/schema-issue.ts";

/** What a record, a Set, a Map or an interface holds. `isKey` is for the key of a Map's entry. */
export type EntriesOf<Type> = readonly {
  readonly step: Step;
  readonly type: Type;
  readonly value: unknown;
  readonly isKey: boolean;
}[];

/** Why a type refused a value, so that no message has to run a check again. */
export interface Grounds {
  /** The results of the type's members, or of those items of an array that were checked. */
  readonly parts: readonly CheckResult[];
  /** Of a type that has entries, those that the parts are for. */
  readonly entries: EntriesOf<unknown> | undefined;
  /** The value is of the right type, and breaks a limit. */
  readonly isOutOfRange: boolean;
  /** A shape in the type refused an object only for not being plain. */
  readonly metInstance: boolean;
  readonly issues: readonly SchemaIssue[];
  /** The fault within the value, where the type knows more than that it does not fit. */
  readonly fault: Fault | undefined;
  /** From a shape, the call that it made of the value. */
  readonly binding: object | undefined;
}

/** What binding has to know of a result, perhaps before it has its value. */
export interface Traits {
  /** The value is known to need a conversion, which counts against an overload or a member of a union. */
  readonly converts: boolean;
  /** A shape has taken the value. Unlike a schema, it makes use of every key. */
  readonly isShaped: boolean;
  /** The warnings that the shapes in the value have for its caller. */
  readonly notices: readonly Notice[];
}

export const PLAIN: Traits = { converts: false, isShaped: false, notices: [] };

interface Result<Status, Value> extends Traits {
  readonly status: Status;
  readonly value: Value;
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

/** How a value is checked. */
export interface Mode {
  /** Only then is a promise from users' code waited for. */
  readonly canWait: boolean;
  /** A shape takes an object that is not plain. That is for a second try, so nothing that binds without it binds otherwise. */
  readonly takesInstances: boolean;
}

export const AT_ONCE: Mode = { canWait: false, takesInstances: false };
export const WAITING: Mode = { canWait: true, takesInstances: false };

export function modeOf(canWait: boolean): Mode {
  return canWait ? WAITING : AT_ONCE;
}

export function takingInstances({ canWait }: Mode): Mode {
  return { canWait, takesInstances: true };
}

export type Check = (value: unknown, mode?: Mode) => CheckResult;

function resultOf<Status extends CheckResult["status"], Value>(
  status: Status,
  value: Value,
  { converts, isShaped, notices }: Traits = PLAIN,
): Result<Status, Value> {
  return { status, value, converts, isShaped, notices };
}

export function parsed(value: unknown, traits?: Traits): CheckResult {
  return resultOf("parsed", value, traits);
}

export function deferred(value: () => CheckResult, traits?: Traits): CheckResult {
  return resultOf("deferred", value, traits);
}

export function waiting(value: Promise<CheckResult>, traits?: Traits): CheckResult {
  return resultOf("waiting", value, traits);
}

export function rejected(parts: Grounds["parts"], issues: Grounds["issues"] = []): Refusal {
  const isOutOfRange = parts.some(breaksLimit);
  return resultOf("rejected", {
    parts,
    entries: undefined,
    isOutOfRange,
    metInstance: parts.some(metInstance),
    issues,
    fault: undefined,
    binding: undefined,
  });
}

export function failed(fault: Fault): Refusal {
  return resultOf("failed", { ...REJECTED.value, fault });
}

export function metInstance(result: CheckResult): boolean {
  return result.status === "rejected" && result.value.metInstance;
}

/** Checks a value that is no argument, with the second try that a call would get. */
export function checkAlone(
  { check }: { check: Check },
  value: unknown,
  mode = AT_ONCE,
): CheckResult {
  const first = check(value, mode);
  return metInstance(first) ? check(value, takingInstances(mode)) : first;
}

export function breaksLimit(result: CheckResult): boolean {
  return result.status === "rejected" && result.value.isOutOfRange;
}

/** A refusal of the same status on other grounds. */
export function regrounded({ status, value }: Refusal, change: Partial<Grounds>): Refusal {
  return resultOf(status, { ...value, ...change });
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

/** Goes on with a result: at once, unless it has to be waited for. Until then it has these `traits`. */
export function after(
  result: CheckResult,
  next: (result: CheckResult) => CheckResult,
  traits: Traits = result,
): CheckResult {
  if (result.status !== "waiting") return next(result);
  // A result that `next` still waits for is followed to its end.
  return waiting(
    result.value.then((answer) => answerOf(next(answer))),
    traits,
  );
}

/** Goes on with a result that is no refusal. */
export function unlessRefused(
  result: CheckResult,
  next: (result: CheckResult) => CheckResult,
  traits?: Traits,
): CheckResult {
  if (result.status !== "waiting") return isRefusal(result) ? result : next(result);
  return after(result, (answer) => unlessRefused(answer, next), traits);
}

/** Takes a step for each item once the one before has answered. It gives the first refusal, if any. */
export function inTurn<Item>(
  items: readonly Item[],
  step: (item: Item, index: number) => CheckResult,
  start = 0,
): CheckResult {
  for (let index = start; index < items.length; index++) {
    const result = step(items[index]!, index);
    if (result.status === "waiting" || isRefusal(result))
      return unlessRefused(result, () => inTurn(items, step, index + 1));
  }
  return ACCEPTED;
}

export function answerOf(result: CheckResult): CheckResult | Promise<CheckResult> {
  return result.status === "waiting" ? result.value : result;
}

/** Those of a list, after one more item that converts or warns. Many items may warn of the same name. */
function joined(traits: Traits, { converts, notices }: Traits): Traits {
  const isNew = ({ subject, warned }: Notice) =>
    !traits.notices.some((other) => other.subject === subject && other.warned === warned);
  const all = notices.length > 0 ? [...traits.notices, ...notices.filter(isNew)] : traits.notices;
  return { converts: traits.converts || converts, isShaped: false, notices: all };
}

function refusalAmong(parts: readonly CheckResult[], first: Refusal): Refusal {
  return isRejected(first) ? rejected(parts) : regrounded(failed(first.value.fault!), { parts });
}

/** One result for the items of a list, with a new array as its output. The items wait together. */
export function checkItems(
  list: ArrayLike<unknown>,
  checkItem: (item: unknown, index: number) => CheckResult,
): CheckResult {
  const outputs: unknown[] = [];
  const results: CheckResult[] = [];
  let isFinal = true;
  let traits = PLAIN;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    const result = checkItem(item, index);
    results.push(result);
    if (isRefusal(result)) return refusalAmong(results, result);
    outputs.push(outputOf(result, item));
    if ((result.converts && !traits.converts) || result.notices.length > 0)
      traits = joined(traits, result);
    isFinal &&= result.status === "accepted" || result.status === "parsed";
  }
  if (isFinal) return parsed(outputs, traits);
  if (results.every(({ status }) => status !== "waiting"))
    return deferred(() => checkItems(outputs, (_, index) => convert(results[index]!)), traits);
  const conclude = (answers: CheckResult[]) => {
    const refusal = answers.find(isRefusal);
    return refusal ? refusalAmong(answers, refusal) : checkItems(outputs, (_, at) => answers[at]!);
  };
  return waiting(Promise.all(results.map(answerOf)).then(conclude), traits);
}
