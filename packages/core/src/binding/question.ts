// Binding looks at a value only through `ask`. So two calls with the same count, names and answers
// bind alike, and a faster path has nothing to do but ask again.

import { literalType } from "../types/t.ts";
import { isPending, isRejected, plainType, REJECTED, type TypeNode } from "../types/type.ts";
import { isList } from "../values/objects.ts";

/** A position among the arguments, or a name. */
export type Place = number | string;

export type Answer = "rejected" | "accepted" | "pending";

export interface Question {
  readonly type: TypeNode;
  readonly place: Place;
  readonly answer: Answer;
}

/** Where the questions are noted, if anyone wants them. */
export type Notes = Question[] | undefined;

export function answerOf(type: TypeNode, reading: unknown): Answer {
  if (isRejected(reading)) return "rejected";
  return !type.plain && isPending(reading) ? "pending" : "accepted";
}

/** The type's reading of the value at a place. */
export function ask(notes: Notes, type: TypeNode, value: unknown, place: Place): unknown {
  const reading = !type.plain ? type.read(value) : type.accepts(value) ? value : REJECTED;
  notes?.push({ type, place, answer: answerOf(type, reading) });
  return reading;
}

export function fits(notes: Notes, type: TypeNode, value: unknown, place: Place): boolean {
  return !isRejected(ask(notes, type, value, place));
}

/** A question about the form of an object. */
export function formType(accepts: (value: never) => boolean): TypeNode {
  return plainType("object", "", accepts as TypeNode["accepts"], [], accepts);
}

export const UNDEFINED = /* @__PURE__ */ literalType(undefined);
export const NULL = /* @__PURE__ */ literalType(null);
export const LIST = /* @__PURE__ */ formType(isList);
