import { isPending, pending, settle } from "../types/type.ts";
import type { Fields } from "../values/objects.ts";

import { type Call, isWritten } from "./call.ts";
import { findConflict } from "./constraints.ts";
import { Fault } from "./fault.ts";
import { type Extra, placeNames } from "./names.ts";
import { endsWithOptions } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { readRest } from "./rest.ts";
import { emptySlot, isRejected, missingFault, readValue, type Slot, typeFault } from "./slot.ts";

/** A call that binds. No `derive` or conversion has run yet. */
export interface Match {
  readonly plan: Plan;
  /** One for each parameter. */
  readonly slots: readonly Slot[];
  /** The call's last positional argument was its options object. */
  readonly hasOptionsObject: boolean;
}

function readExtras({ parameter: { type }, given = [] }: Slot): unknown {
  const entries: Extra[] = [];
  for (const [key, value] of given as Extra[]) {
    const reading = type.read(value);
    if (isRejected(reading)) return typeFault(key, type, value);
    entries.push([key, reading]);
  }
  return !type.plain && entries.some(([, reading]) => isPending(reading))
    ? pending(() => Object.fromEntries(entries.map(([key, reading]) => [key, settle(reading)])))
    : Object.fromEntries(entries);
}

/** Checks what a slot was given, and sets its reading. */
export function readSlot(slot: Slot): Fault | undefined {
  const { parameter, given } = slot;
  const { kind, name, type } = parameter;
  if (kind === "rest" || kind === "extras") {
    const isOneValue = slot.whole || slot.count === 0;
    slot.reading = kind === "rest" ? readRest(parameter, given, isOneValue) : readExtras(slot);
    return slot.reading instanceof Fault ? slot.reading : undefined;
  }
  if (given === undefined) return undefined;
  slot.reading = readValue(type, given);
  return isRejected(slot.reading) ? typeFault(name, type, given) : undefined;
}

/** The definition of binding. Its loops are indexed for speed. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { values } = call;
  const last = values.length - 1;
  const slots = new Array<Slot>(plan.parameters.length);
  for (let index = 0; index < slots.length; index++)
    slots[index] = emptySlot(plan.parameters[index]!);
  const hasOptionsObject =
    plan.takesOptions && !call.names && isWritten(call, last) && endsWithOptions(plan, values);
  const names = hasOptionsObject ? (values[last] as Fields) : call.names;
  const reach = hasOptionsObject ? "options" : call.builder ? "all" : "named";

  const misplaced =
    (names && placeNames(plan, slots, names, reach)) ??
    placePositions(plan, slots, call, hasOptionsObject ? last : values.length);
  if (misplaced) return misplaced;

  // A missing argument shifts the others, so it is reported before their types are.
  let mistyped: Fault | undefined;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    if (slot.given === undefined && slot.parameter.required) return missingFault(slot.parameter);
    mistyped ??= readSlot(slot);
  }
  const fault = mistyped ?? (plan.constraints.length > 0 ? findConflict(plan, slots) : undefined);
  return fault ?? { plan, slots, hasOptionsObject };
}
