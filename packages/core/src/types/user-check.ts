// A guard, a schema or a conversion is its user's code, and may give something other than an answer.

import { isThenable } from "../values/objects.ts";
import { type Check, type CheckResult, failed, waiting } from "./check-result.ts";

export const NEEDS_ASYNC = "only a function declared .async() waits for a promise";

/** The problem of a guard that threw. */
export const GUARD_THREW = "checked";

/** More words for a value that is being refused, if it is a promise. Its rejection will not go unhandled. */
export function asyncHint(value: unknown): string {
  if (!isThenable(value)) return "";
  Promise.resolve(value).catch(() => {});
  return `; ${NEEDS_ASYNC}`;
}

/**
 * A check that runs users' code, and gives its answer to `judge`. `ifThrown` and `ifPromise` are
 * the problems of its failures. Without `ifPromise`, a promise that is not waited for is an answer.
 */
export function userCheck<Answer>(
  run: (value: unknown) => Answer | PromiseLike<Answer>,
  judge: (answer: Answer) => CheckResult,
  ifThrown: string,
  ifPromise?: string,
): Check {
  const fail = (cause: unknown) => failed(ifThrown, { cause });
  const onPromise = (promise: PromiseLike<Answer>, canWait?: boolean) => {
    if (canWait) return waiting(Promise.resolve(promise).then(judge).catch(fail));
    if (!ifPromise) return judge(promise as Answer);
    return failed(`checked: ${ifPromise}${asyncHint(promise)}`);
  };
  return (value, canWait) => {
    try {
      const answer = run(value);
      return isThenable(answer) ? onPromise(answer as never, canWait) : judge(answer as Answer);
    } catch (cause) {
      return fail(cause);
    }
  };
}

/** A guard's own error passes through a call unchanged. */
export function rethrowGuardError(result: CheckResult): void {
  if (result.status === "failed" && result.value.problem === GUARD_THREW)
    throw result.value.thrown!.cause;
}
