import { Fault } from "../faults/fault.ts";
import type { Call } from "./call.ts";
import { checkDefault, checkSlot } from "./check-slot.ts";
import { findConflict } from "./constraints.ts";
import { missingFault } from "./faults.ts";
import { placeNames } from "./names.ts";
import { endsWithOptions, optionsIn } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { emptySlot, type Slot, typedAmong } from "./slot.ts";

/** A call that binds. No `derive` or conversion has run yet. */
export interface Match {
  readonly plan: Plan;
  /** One for each parameter. */
  readonly slots: readonly Slot[];
  /** The call's last positional argument was its options object. */
  readonly hasOptionsObject: boolean;
}

/** Checks what each slot was given, up to the first fault. */
export function checkSlots(slots: readonly Slot[], call: Call): Fault | undefined {
  let mistyped: Fault | undefined;
  for (const slot of slots) {
    // A missing argument shifts the others, so it is reported before their types are.
    if (slot.given === undefined && slot.parameter.isRequired)
      return missingFault(slot.parameter, slot.gotUndefined);
    mistyped ??= checkSlot(slot, call);
  }
  return mistyped;
}

/** Gives the fault that `work` returns, or the one that a failed check throws. */
export function catchFault<Result>(work: () => Result): Result | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** The definition of binding. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { marker, count } = call;
  const slots = plan.parameters.map(emptySlot);
  let hasOptionsObject = false;
  const fault = catchFault(() => {
    hasOptionsObject = plan.takesOptions && !marker && endsWithOptions(plan, call);
    const source = hasOptionsObject ? "options" : marker && (marker.builder ? "all" : "named");
    const names = hasOptionsObject ? optionsIn(plan, call) : undefined;
    return (
      (source && placeNames(plan, slots, call, source, names)) ??
      placePositions(plan, slots, call, hasOptionsObject ? count - 1 : count) ??
      checkSlots(slots, call) ??
      findConflict(plan.constraints, slots)
    );
  });
  if (!fault) return { plan, slots, hasOptionsObject };
  const blamed = slots.find(({ parameter }) => parameter.name === fault.path[0]);
  call.blamesEarlier ||= !!blamed && blamed.count > 0 && blamed.start + blamed.count < count;
  return typedAmong(fault, slots);
}

/** For the overload that has won. */
export function checkDefaults({ slots }: Match, call: Call): Fault | undefined {
  let fault: Fault | undefined;
  for (const slot of slots)
    if (slot.parameter.defaultType) fault ??= catchFault(() => checkDefault(slot, call));
  return fault;
}
