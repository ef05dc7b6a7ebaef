import { contains, type TypeNode } from "../types/type.ts";
import { isBroken } from "../types/user-check.ts";
import type { Fields } from "../values/objects.ts";

import type { Call } from "./call.ts";
import { findConflict } from "./constraints.ts";
import { type Entry, Fault } from "./fault.ts";
import { placeNames } from "./names.ts";
import { endsWithOptions, withOptionsHint } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { checkFault, readSlot } from "./read-slot.ts";
import { refuseCall } from "./record.ts";
import { emptySlot, missingFault, type Slot } from "./slot.ts";

/** A call that binds. No `derive` or conversion has run yet. */
export interface Match {
  readonly plan: Plan;
  /** One for each parameter. */
  readonly slots: readonly Slot[];
  /** The call's last positional argument was its options object. */
  readonly hasOptionsObject: boolean;
}

/** Checks what each slot was given, up to the first fault. */
export function readSlots(slots: readonly Slot[], call?: Call): Fault | undefined {
  // A missing argument shifts the others, so it is reported before their types are.
  let mistyped: Fault | undefined;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    if (slot.given === undefined && slot.parameter.required)
      return mistyped?.isFinal ? mistyped : missingFault(slot.parameter);
    mistyped ??= readSlot(slot, call);
  }
  return mistyped;
}

/** Gives each slot its part of the call, and tells whether there was an options object. */
function place(plan: Plan, slots: Slot[], call: Call): boolean | Fault {
  const { values, marker, notes } = call;
  const last = values.length - 1;
  const hasOptionsObject = plan.takesOptions && !marker && endsWithOptions(plan, call);
  const names = hasOptionsObject ? (values[last] as Fields) : marker?.content;
  const source = hasOptionsObject ? "options" : marker?.builder ? "all" : "named";
  if (names) call.keys ??= Object.keys(names);
  return (
    (names && placeNames(plan, slots, names, source, call.keys, notes)) ??
    placePositions(plan, slots, call, hasOptionsObject ? last : values.length) ??
    hasOptionsObject
  );
}

/** The definition of binding. Its loops are indexed for speed. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { parameters, constraints } = plan;
  const slots = new Array<Slot>(parameters.length);
  for (let index = 0; index < slots.length; index++) slots[index] = emptySlot(parameters[index]!);
  let placed: boolean | Fault;
  try {
    placed = place(plan, slots, call);
  } catch (error) {
    const isCulprit = (part: TypeNode) =>
      isBroken(error) && part.run && part.subject === error.subject;
    return checkFault(parameters.find(({ type }) => contains(type, isCulprit))?.name, error, call);
  }
  const fault =
    placed instanceof Fault
      ? placed
      : (readSlots(slots, call) ??
        (constraints.length > 0 ? findConflict(plan, slots) : undefined));
  return fault
    ? withOptionsHint(fault, plan, slots, call)
    : { plan, slots, hasOptionsObject: !!placed };
}

/** Picks the signature for a call, or throws. */
export type Matcher = (call: Call | Fault, entry: Entry) => Match;

export function matcherOf(plan: Plan): Matcher {
  return (call, entry) => {
    if (call instanceof Fault) return refuseCall(plan, entry, call);
    const match = matchCall(plan, call);
    return match instanceof Fault ? refuseCall(plan, call.marker?.builder ?? entry, match) : match;
  };
}
