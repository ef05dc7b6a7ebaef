import type { Fields } from "../values/objects.ts";

import type { Call } from "./call.ts";
import { findConflict } from "./constraints.ts";
import { type Entry, Fault } from "./fault.ts";
import { placeNames } from "./names.ts";
import { endsWithOptions } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { readSlot } from "./read-slot.ts";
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

/** The definition of binding. Its loops are indexed for speed. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { values, marker, notes } = call;
  const last = values.length - 1;
  const slots = new Array<Slot>(plan.parameters.length);
  for (let index = 0; index < slots.length; index++)
    slots[index] = emptySlot(plan.parameters[index]!);
  const hasOptionsObject = plan.takesOptions && !marker && endsWithOptions(plan, call);
  const names = hasOptionsObject ? (values[last] as Fields) : marker?.content;
  const reach = hasOptionsObject ? "options" : marker?.builder ? "all" : "named";

  if (names) call.keys ??= Object.keys(names);
  const misplaced =
    (names && placeNames(plan, slots, names, reach, call.keys, notes)) ??
    placePositions(plan, slots, call, hasOptionsObject ? last : values.length);
  if (misplaced) return misplaced;

  // A missing argument shifts the others, so it is reported before their types are.
  let mistyped: Fault | undefined;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    if (slot.given === undefined && slot.parameter.required) return missingFault(slot.parameter);
    mistyped ??= readSlot(slot, notes);
  }
  const fault = mistyped ?? (plan.constraints.length > 0 ? findConflict(plan, slots) : undefined);
  return fault ?? { plan, slots, hasOptionsObject };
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
