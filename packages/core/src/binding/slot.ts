import type { Parameter } from "../signature/declaration.ts";
import {
  causeOfFailure,
  causeOfMismatch,
  describeFailure,
  describeMismatch,
} from "../types/mismatch.ts";
import type { TypeNode } from "../types/type.ts";
import { quote, type Show } from "../values/preview.ts";
import { Fault } from "./fault.ts";
import type { Notes } from "./question.ts";

/** What a call gives to one parameter. */
export interface Slot {
  readonly parameter: Parameter;
  /** As it was given: a value, a rest's list, or the extras' entries. `undefined` for nothing. */
  given: unknown;
  /** `given`, as its type read it. */
  reading: unknown;
  /** The name that it came by. */
  key: string | undefined;
  /** It took the `count` positional arguments from `start`. */
  start: number;
  count: number;
  /** One array stood for the whole rest. */
  whole: boolean;
  /** The questions that gave its reading, if they were noted. */
  checks: Notes;
}

export function emptySlot(parameter: Parameter): Slot {
  const given = parameter.bound;
  return {
    parameter,
    given,
    reading: undefined,
    key: undefined,
    start: 0,
    count: 0,
    whole: false,
    checks: undefined,
  };
}

export function typeFault(name: string, type: TypeNode, value: unknown, where = ""): Fault {
  return new Fault(
    "type",
    name,
    (show) => `${quote(name)} ${where}${describeMismatch(type, value, show)}`,
    () => causeOfMismatch(type, value),
  );
}

/** The fault for what a check or a conversion threw. */
export function failureFault(name: string | undefined, error: unknown, verb?: string): Fault {
  const subject = name === undefined ? "an argument" : quote(name);
  const reason = (show: Show) => `${subject} ${describeFailure(error, show, verb)}`;
  return new Fault("type", name, reason, () => causeOfFailure(error), true);
}

export function duplicateFault(name: string): Fault {
  return new Fault("duplicate", name, () => `${quote(name)} was given twice`);
}

export function missingFault({ name, type }: Parameter): Fault {
  return new Fault("missing", name, () => `missing ${quote(name)}, expected ${type.text}`);
}
