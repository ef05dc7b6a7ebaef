import { errorOptionsOf, messageOf } from "../faults/error.ts";
import { type Secrecy, strictest } from "../faults/secrecy.ts";
import { wordsAbout } from "../faults/words.ts";
import type { Declaration } from "../signature/declaration.ts";
import { titleOf } from "../signature/text.ts";
import { answerOf, REJECTED } from "../types/check-result.ts";
import { faultOf } from "../types/mismatch.ts";
import { asyncHint } from "../types/user-check.ts";
import { ResultError } from "../values/errors.ts";
import { isThenable } from "../values/objects.ts";
import { adopt, type Refuse } from "./record.ts";

export type ResultCheck = (result: unknown) => unknown;

/** Checks and converts a body's result, if the declaration has a `returns`. */
export function resultCheckOf(declaration: Declaration, ofCall: Secrecy): ResultCheck | undefined {
  const { returns, isAsync } = declaration;
  if (!returns) return undefined;
  const secrecy = strictest([ofCall, returns.secrecy]);
  const refuse: Refuse = (refusal, result) => {
    const fault = faultOf(returns, result, refusal);
    const reason = wordsAbout("the result", fault, secrecy) + asyncHint(result);
    const message = messageOf(titleOf(declaration), reason);
    throw new ResultError(message, errorOptionsOf(fault, secrecy));
  };
  if (isAsync)
    return async (result) => (await answerOf(adopt(returns, await result, refuse, true))).value;
  return (result) => {
    const { value } = adopt(returns, result, refuse);
    // To a schema a promise can be an object with no keys. Only a conversion may be meant to replace one.
    const isLost = value !== result && isThenable(result) && returns.kind !== "convert";
    return isLost ? refuse(REJECTED, result) : value;
  };
}
