// One text as a value of a type.

import {
  type CheckResult,
  convert,
  converts,
  isRefusal,
  isRejected,
  outputOf,
  REJECTED,
} from "../../types/check-result.ts";
import { isRefined, type TypeNode } from "../../types/type.ts";
import { problemOf, rethrowGuardError } from "../../types/user-check.ts";
import { peek, tagOf } from "../../values/objects.ts";
import { mayTake } from "./async-schema.ts";
import {
  asBigint,
  asBoolean,
  asDate,
  asNumber,
  asText,
  NOTHING,
  type Reading,
} from "./readings.ts";

const AS_TEXT = [asText];
const AS_NUMBER = [asNumber];
const AS_BOOLEAN = [asBoolean];
const AS_BIGINT = [asBigint];
const AS_ANY = [asText, asNumber, asBoolean];
const AS_SCHEMA = [asText, asNumber, asBoolean, asBigint];

/** What a text could stand for in a type that has no members, most likely first. */
function readingsOf({ kind, subject }: TypeNode): readonly Reading[] {
  if (kind === "string") return AS_TEXT;
  if (kind === "number" || kind === "int") return AS_NUMBER;
  if (kind === "boolean" || (kind === "literal" && typeof subject === "boolean")) return AS_BOOLEAN;
  if (kind === "bigint") return AS_BIGINT;
  if (kind === "date") return [asDate];
  if (kind === "literal")
    return [(text) => (text.trim() === String(subject) ? subject : text), asNumber];
  return kind === "schema" ? AS_SCHEMA : kind === "any" ? AS_ANY : AS_TEXT;
}

/** A promise where none is waited for counts as passed here, and is reported when the value is checked. */
export function resultOf(type: TypeNode, value: unknown): CheckResult {
  if (type.kind === "schema" && !mayTake(type.subject, value)) return REJECTED;
  const result = type.check(value);
  rethrowGuardError(result);
  const mayPass = problemOf(result)?.kind === "must-wait" && !isBlank(value);
  return result.status === "failed" && !mayPass ? REJECTED : result;
}

export function fits(type: TypeNode, value: unknown): boolean {
  return value !== NOTHING && (type.test ? type.test(value) : !isRejected(resultOf(type, value)));
}

/** The first value that a text can stand for in `part`, and that the `whole` type takes. */
function read(part: TypeNode, text: string, whole: TypeNode): unknown {
  if (part.kind === "convert") return readConvertible(part, text, whole);
  if (part.kind === "union" || isRefined(part)) return readAny(part.members, text, whole);
  for (const reading of readingsOf(part)) {
    const value = reading(text);
    if (fits(part, value) && (part === whole || fits(whole, value))) return value;
  }
  return NOTHING;
}

function readAny(parts: readonly TypeNode[], text: string, whole: TypeNode): unknown {
  let value: unknown = NOTHING;
  for (const part of parts) if (value === NOTHING) value = read(part, text, whole);
  return value;
}

/**
 * A call would convert the text "12", so that goes before the number 12. Only running the conversion
 * tells whether it takes the text. Its output is passed on where it can be, so that it runs once.
 */
function readConvertible(type: TypeNode, text: string, whole: TypeNode): unknown {
  const to = type.members[0]!;
  const offer = read(to, text, to) === NOTHING ? REJECTED : resultOf(type, text);
  const converted = converts(offer) ? convert(offer) : REJECTED;
  if (isRefusal(converted)) return readAny(type.members, text, whole);
  const value = to.plain && converted.status === "parsed" ? converted.value : text;
  return fits(whole, value) ? value : NOTHING;
}

/** Whether a type wants a blank as text. A schema that takes 0 too would only coerce it. */
function takesBlank(type: TypeNode, blank: string): boolean {
  const result = resultOf(type, blank);
  if (isRejected(result) || converts(result)) return false;
  if (type.kind === "union" || isRefined(type))
    return type.members.some((member) => takesBlank(member, blank));
  const isText = result.status !== "waiting" && typeof outputOf(result, blank) === "string";
  return isText || !fits(type, 0);
}

/** What a browser sends for a file input that was left alone. */
export function isNoFile(value: unknown): boolean {
  return peek(value, "name") === "" && peek(value, "size") === 0 && tagOf(value) === "File";
}

export function isBlank(text: unknown): boolean {
  return typeof text === "string" ? text.trim() === "" : isNoFile(text);
}

/** Whether a number is not the integer that its text spells. */
export function isRounded(value: unknown, text: string): boolean {
  if (!Number.isInteger(value) || Number.isSafeInteger(value)) return false;
  const exact = asBigint(text);
  return exact !== NOTHING && exact !== BigInt(value as number);
}

/** The value that a text stands for and that the type takes, `undefined` for a blank, or else `NOTHING`. */
export function readText(type: TypeNode, text: string): unknown {
  if (isBlank(text)) return takesBlank(type, text) ? text : undefined;
  const value = read(type, text, type);
  return isRounded(value, text) && fits(type, asBigint(text)) ? asBigint(text) : value;
}

/** For a value of a source that is no text, or that nothing fits: the value to check, or for a fault to show. */
export function unread(type: TypeNode, text: unknown): unknown {
  if (typeof text !== "string") return isNoFile(text) ? undefined : text;
  // So that the fault is the guard's or the limit's, and not that text is no number.
  const parts = type.kind === "union" ? type.members.filter(({ isLimited }) => isLimited) : [type];
  const refined = parts.find(isRefined);
  return refined ? parseText(refined.members[0]!, text) : text;
}

export function parseText(type: TypeNode, text: unknown): unknown {
  const value = typeof text === "string" ? readText(type, text) : NOTHING;
  return value === NOTHING ? unread(type, text) : value;
}
