// A guard, a schema or a conversion is its user's code, and may give something other than an answer.

import { amend, Fault, type Problem, type UserCode } from "../faults/fault.ts";
import { DOES_NOT_WAIT } from "../faults/words.ts";
import { isThenable } from "../values/objects.ts";
import {
  type Check,
  type CheckResult,
  failed,
  isRefusal,
  type Mode,
  type Refusal,
  waiting,
} from "./check-result.ts";

/** Nothing will wait for it, and its rejection is not to go unhandled. */
function abandon(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(() => {});
}

/** More words for a value that is being refused, if it is a promise. */
export function asyncHint(value: unknown): string {
  if (!isThenable(value)) return "";
  abandon(value);
  return `; ${DOES_NOT_WAIT}`;
}

export function threw(thrower: UserCode, error: unknown): Refusal {
  const fault = new Fault("type", [], { kind: "threw", thrower, error });
  return failed(amend(fault, { options: { cause: error } }));
}

export function mustWait(reason: string): Refusal {
  return failed(new Fault("type", [], { kind: "must-wait", reason }));
}

/**
 * A check that runs users' code, and gives its answer to `judge`. A promise that is not waited for
 * fails for the reason `ifPromise`. Without one it is an answer.
 */
export function userCheck<Answer>(
  thrower: UserCode,
  run: (value: unknown) => Answer | PromiseLike<Answer>,
  judge: (answer: Answer) => CheckResult,
  ifPromise?: string,
): Check {
  const fail = (error: unknown) => threw(thrower, error);
  const onPromise = (promise: PromiseLike<Answer>, mode?: Mode) => {
    if (mode?.canWait) return waiting(Promise.resolve(promise).then(judge).catch(fail));
    if (!ifPromise) return judge(promise as Answer);
    abandon(promise);
    return mustWait(ifPromise);
  };
  return (value, mode) => {
    try {
      const answer = run(value);
      return isThenable(answer) ? onPromise(answer as never, mode) : judge(answer as Answer);
    } catch (error) {
      return fail(error);
    }
  };
}

export function problemOf(result: CheckResult): Problem | undefined {
  return isRefusal(result) ? result.value.fault?.problem : undefined;
}

/** A guard's own error passes through a call unchanged. */
export function rethrowGuardError(result: CheckResult): void {
  const problem = problemOf(result);
  if (problem?.kind === "threw" && problem.thrower === "guard") throw problem.error;
}
