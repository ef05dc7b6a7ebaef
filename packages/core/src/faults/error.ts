import { ArgumentError } from "../values/errors.ts";
import { type Fault, parameterOf, remarkFault } from "./fault.ts";
import type { Secrecy } from "./secrecy.ts";
import { wordsFor } from "./words.ts";

/** The function that the user called, which has to be running. An error's stack starts at its caller. */
export type Entry = (...args: never[]) => unknown;

/** A cause may hold the value. */
export function errorOptionsOf({ options }: Fault, secrecy: Secrecy): Fault["options"] {
  return secrecy === "none" ? options : undefined;
}

/** The function that a message is about. An overload set or a helper has no one signature. */
export interface Title {
  readonly name: string;
  readonly signature: string | undefined;
}

export function messageOf({ name, signature }: Title, cause: string): string {
  return `${name}: ${cause}${signature === undefined ? "" : `\n  ${signature}`}`;
}

export function toError(
  fault: Fault,
  title: Title,
  entry: Entry | undefined,
  secrecy: Secrecy,
): ArgumentError {
  const message = messageOf(title, wordsFor(fault, secrecy));
  const options = errorOptionsOf(fault, secrecy);
  const error = new ArgumentError(fault.code, parameterOf(fault, secrecy), message, options);
  const { captureStackTrace } = Error as { captureStackTrace?(error: Error, above?: Entry): void };
  // JavaScriptCore, whose errors have a `line`, drops the entry in a tail call, and would leave no frames.
  if (!Object.hasOwn(error, "line")) captureStackTrace?.(error, entry);
  return error;
}

/** For what was given to a helper itself. */
export function unexpectedFault(expected: string, value: unknown): Fault {
  return remarkFault("type", [], { parts: [`expected ${expected}, got `, ""], values: [value] });
}

export function refuseValues(
  entry: Entry,
  expected: string,
  values: unknown,
  secrecy: Secrecy = "none",
): never {
  throw toError(
    unexpectedFault(expected, values),
    { name: entry.name, signature: undefined },
    entry,
    secrecy,
  );
}
