import { amend, type Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import { ACCEPTED, type CheckResult, type Refusal } from "../types/check-result.ts";
import { faultOf } from "../types/mismatch.ts";
import type { TypeNode } from "../types/type.ts";
import { withinParameter } from "./faults.ts";

/**
 * Where a value is found: at a position among the arguments, or under a name. An object is a
 * parameter, for its bound value; a check result, for its output; or a slice of the arguments.
 */
export type Place = number | string | object;

/** A value that was checked for the body. */
export type Checked = [type: TypeNode, place: Place, result: CheckResult];

/** What a call gives to one parameter. */
export interface Slot {
  readonly parameter: Parameter;
  /** As it was given: a value, a rest's list, or the extras' entries. `undefined` for nothing. */
  given: unknown;
  /** An explicit `undefined` stood for it. */
  gotUndefined: boolean;
  /** The name that it came by. */
  key: string | undefined;
  /** It took the `count` positional arguments from `start`. */
  start: number;
  count: number;
  /** One array stood for the whole rest. */
  whole: boolean;
  /** Its route holds whether or not a name gives it. So it has the same effects either way, some of them empty. */
  isOpen: boolean;
  /** What was checked: `given`, or for a rest or the extras a flat list of its own. */
  input: unknown;
  result: CheckResult;
  /** For a route, where `result` came from: one check of all the input, or one for each item. */
  origin: Checked | undefined;
  itemSources: Checked[] | undefined;
}

export function emptySlot(parameter: Parameter): Slot {
  return {
    parameter,
    given: parameter.bound,
    gotUndefined: false,
    key: undefined,
    start: 0,
    count: 0,
    whole: false,
    isOpen: false,
    input: undefined,
    result: ACCEPTED,
    origin: undefined,
    itemSources: undefined,
  };
}

export function refusalFault(
  parameter: Parameter,
  type: TypeNode,
  value: unknown,
  refusal: Refusal,
): Fault {
  return withinParameter(parameter, faultOf(type, value, refusal));
}

/** A fault of the slot's parameter, under the key that the caller typed for it. */
export function asTyped(fault: Fault, { name }: Parameter, key: string | undefined): Fault {
  if (key === undefined || key === name || fault.path[0] !== name) return fault;
  return amend(fault, { path: [{ key, parameter: name, isOwn: false }, ...fault.path.slice(1)] });
}

export function typedAmong(fault: Fault, slots: readonly Slot[]): Fault {
  return slots.reduce((each, { parameter, key }) => asTyped(each, parameter, key), fault);
}
