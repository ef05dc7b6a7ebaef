import type { Declaration } from "../signature/declaration.ts";
import { showFor } from "../signature/secret.ts";
import { signatureText } from "../signature/text.ts";
import type { Cause } from "../types/mismatch.ts";
import { ArgumentError, type ArgumentErrorCode } from "../values/errors.ts";
import { preview, type Show } from "../values/preview.ts";

/** The function that the user called, which has to be running. An error's stack starts at its caller. */
export type Entry = (...args: never[]) => unknown;

/** Why a call does not bind. Cheaper than an error, because losing overloads never need the words. */
export class Fault {
  constructor(
    readonly code: ArgumentErrorCode,
    readonly parameter: string | undefined,
    public explanation: (show: Show) => string,
    readonly cause?: () => Cause,
    /** No other overload may take the call instead. */
    readonly isFinal = false,
  ) {}
}

export function toError(
  fault: Fault,
  signature: string,
  entry: Entry | undefined,
  show: Show = preview,
): ArgumentError {
  const message = `${signature}: ${fault.explanation(show)}`;
  // A cause may hold the value.
  const cause = show === preview ? fault.cause?.() : undefined;
  const error = new ArgumentError(fault.code, fault.parameter, message, cause);
  const { captureStackTrace } = Error as { captureStackTrace?(error: Error, above?: Entry): void };
  // JavaScriptCore, whose errors have a `line`, drops the entry in a tail call, and would leave no frames.
  if (!Object.hasOwn(error, "line")) captureStackTrace?.(error, entry);
  return error;
}

export function refuseCall(
  declaration: Declaration,
  entry: Entry | undefined,
  fault: Fault,
): never {
  throw toError(fault, signatureText(declaration), entry, showFor(declaration));
}
