import { type Declaration, showFor } from "../signature/declaration.ts";
import { signatureText } from "../signature/text.ts";
import { describeFailure, describeMismatch } from "../types/mismatch.ts";
import { isRejected, settle } from "../types/type.ts";
import { ResultError } from "../values/errors.ts";
import { preview } from "../values/preview.ts";

/** Checks and converts a body's result, if the declaration has a `returns`. */
export function resultChecker(
  declaration: Declaration,
): ((result: unknown) => unknown) | undefined {
  const { returns } = declaration;
  if (!returns) return undefined;
  const show = showFor(declaration);
  const refuse = (reason: string, options?: { cause: unknown }): never => {
    throw new ResultError(`${signatureText(declaration)}: the result ${reason}`, options);
  };
  return (result) => {
    const reading = returns.read(result);
    if (isRejected(reading)) refuse(describeMismatch(returns, result, show));
    try {
      return returns.plain ? reading : settle(reading);
    } catch (cause) {
      return refuse(describeFailure(cause, show), show === preview ? { cause } : undefined);
    }
  };
}
