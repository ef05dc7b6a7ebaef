import type { Parameter } from "../signature/declaration.ts";
import { ACCEPTED, type CheckResult, type Refusal } from "../types/check-result.ts";
import { causeOf, describeRefusal } from "../types/mismatch.ts";
import type { TypeNode } from "../types/type.ts";
import { quote } from "../values/preview.ts";
import { Fault } from "./fault.ts";
import type { Place } from "./trace.ts";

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
    input: undefined,
    result: ACCEPTED,
    origin: undefined,
    itemSources: undefined,
  };
}

export function refusalFault(
  name: string,
  type: TypeNode,
  value: unknown,
  refusal: Refusal,
  origin = "",
): Fault {
  return new Fault(
    "type",
    name,
    (show) => describeRefusal(quote(name) + origin, type, value, refusal, show),
    () => causeOf(refusal),
    refusal.status === "failed",
  );
}

export function duplicateFault(name: string): Fault {
  return new Fault("duplicate", name, () => `${quote(name)} was given twice`);
}

export function missingFault({
  parameter: { name, type },
  gotUndefined,
}: Pick<Slot, "parameter" | "gotUndefined">): Fault {
  const hint = gotUndefined ? '; undefined means "not given", which { optional: true } allows' : "";
  return new Fault("missing", name, () => `missing ${quote(name)}, expected ${type.text}${hint}`);
}
