import { isConstant, type Parameter } from "../signature/declaration.ts";
import {
  isPending,
  isRejected,
  pending,
  REJECTED,
  readingType,
  settle,
  type TypeNode,
} from "../types/type.ts";
import { rethrowUnlessBroken } from "../types/user-check.ts";
import { isList } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { Fault } from "./fault.ts";
import type { Extra } from "./names.ts";
import {
  answerOf,
  ask,
  fits,
  formType,
  LIST,
  type Notes,
  type Place,
  type Question,
} from "./question.ts";
import { readRun, readWhole } from "./rest.ts";
import { failureFault, type Slot, typeFault } from "./slot.ts";

const EMPTY = /* @__PURE__ */ formType((list: unknown[]) => list.length === 0);

function readExtras({ parameter: { type }, given = [] }: Slot, notes: Notes): unknown {
  const entries: Extra[] = [];
  for (const [key, value] of given as Extra[]) {
    const reading = ask(notes, type, value, key);
    if (isRejected(reading)) return typeFault(key, type, value);
    entries.push([key, reading]);
  }
  return !type.plain && entries.some(([, reading]) => isPending(reading))
    ? pending(() => Object.fromEntries(entries.map(([key, reading]) => [key, settle(reading)])))
    : Object.fromEntries(entries);
}

function readOne(parameter: Parameter, given: unknown, notes?: Notes, place: Place = 0): unknown {
  return parameter.kind === "rest"
    ? readWhole(parameter, given)
    : ask(notes, parameter.type, given, place);
}

/** The fault that a reading stands for, if any. That of a single value may be a hostile proxy. */
function faultIn(
  { parameter: { kind, name, type }, given }: Slot,
  reading: unknown,
): Fault | undefined {
  if (kind === "rest" || kind === "extras") return reading instanceof Fault ? reading : undefined;
  return isRejected(reading) ? typeFault(name, type, given) : undefined;
}

/** Whether it is read as one question, as its values have no places of their own in the call. */
export function isReadAtOnce({ parameter: { kind, bound }, given, whole, key }: Slot): boolean {
  return (
    bound !== undefined || (kind === "rest" && given !== undefined && (whole || key !== undefined))
  );
}

/** It rejects `spread`, as reading an iterator would use it up before the interpreter could. */
function atOnceType(parameter: Parameter): TypeNode {
  const { kind, bound } = parameter;
  const read = (value: unknown) => {
    const reading =
      bound !== undefined
        ? readOne(parameter, bound)
        : isList(value)
          ? readOne(parameter, value)
          : REJECTED;
    return kind === "rest" && reading instanceof Fault ? REJECTED : reading;
  };
  return readingType("schema", "", read, [], read);
}

function noteAtOnce(slot: Slot, notes: Question[]): void {
  const { parameter, given, key, start, reading } = slot;
  const place = key ?? start;
  const isBound = parameter.bound !== undefined;
  // To `exclusive` and `requires`, an empty list is not given.
  if (!isBound && fits(notes, LIST, given, place)) fits(notes, EMPTY, given, place);
  notes.push({
    type: atOnceType(parameter),
    place,
    answer: faultIn(slot, reading) ? "rejected" : answerOf(parameter.type, reading),
  });
}

/** The fault for a check that gave no answer. In a real call, a guard's own error passes unchanged. */
export function checkFault(name: string | undefined, error: unknown, call?: Call): Fault {
  if (!call?.isTrial) rethrowUnlessBroken(error);
  return failureFault(name, error, "checked");
}

/** Checks what a slot was given, and sets its reading. */
export function readSlot(slot: Slot, call?: Call): Fault | undefined {
  try {
    return readGiven(slot, call?.notes);
  } catch (error) {
    return checkFault(slot.parameter.name, error, call);
  }
}

function readGiven(slot: Slot, notes: Notes): Fault | undefined {
  const { parameter, given, key, start } = slot;
  const { kind } = parameter;
  const noted = notes?.length;
  if (isReadAtOnce(slot)) {
    slot.reading = readOne(parameter, given);
    if (notes && !isConstant(parameter, parameter.bound)) noteAtOnce(slot, notes);
  } else if (kind === "rest")
    slot.reading = readRun(parameter, (given ?? []) as unknown[], notes, start);
  else if (kind === "extras") slot.reading = readExtras(slot, notes);
  else if (given !== undefined) slot.reading = readOne(parameter, given, notes, key ?? start);
  slot.checks = notes?.slice(noted);
  return faultIn(slot, slot.reading);
}
