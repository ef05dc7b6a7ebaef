import { type Declaration, showFor } from "../signature/declaration.ts";
import { signatureText } from "../signature/text.ts";
import {
  type Cause,
  causeOfFailure,
  causeOfMismatch,
  describeFailure,
  describeMismatch,
} from "../types/mismatch.ts";
import { isRejected, settle } from "../types/type.ts";
import { abandon, NEEDS_ASYNC, rethrowUnlessBroken } from "../types/user-check.ts";
import { ResultError } from "../values/errors.ts";
import { preview } from "../values/preview.ts";

/** Checks and converts a body's result, if the declaration has a `returns`. */
export function resultChecker(
  declaration: Declaration,
): ((result: unknown) => unknown) | undefined {
  const { returns } = declaration;
  if (!returns) return undefined;
  const show = showFor(declaration);
  const refuse = (reason: string, cause: Cause): never => {
    const message = `${signatureText(declaration)}: the result ${reason}`;
    throw new ResultError(message, show === preview ? cause : undefined);
  };
  const fail = (error: unknown) => refuse(describeFailure(error, show), causeOfFailure(error));
  return (result) => {
    let reading: unknown;
    try {
      reading = returns.read(result);
    } catch (error) {
      rethrowUnlessBroken(error);
      fail(error);
    }
    if (isRejected(reading)) {
      const hint = abandon(result) ? `; ${NEEDS_ASYNC}` : "";
      refuse(describeMismatch(returns, result, show) + hint, causeOfMismatch(returns, result));
    }
    try {
      return returns.plain ? reading : settle(reading);
    } catch (error) {
      return fail(error);
    }
  };
}
