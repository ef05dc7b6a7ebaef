import { Fault } from "../faults/fault.ts";
import type { Call } from "./call.ts";
import { checkDefault, checkSlot } from "./check-slot.ts";
import { findConflict } from "./constraints.ts";
import { missingFault, type NameSource } from "./faults.ts";
import { openSlots, placeNames } from "./names.ts";
import { endsWithOptions, optionsIn } from "./options-object.ts";
import { tableOf } from "./pass.ts";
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

function readAndPlaceNames(
  plan: Plan,
  slots: Slot[],
  call: Call,
  source: NameSource,
): Fault | undefined {
  const table = call.hasRivals ? undefined : tableOf(plan, source);
  const names = source === "options" ? optionsIn(plan, call, table) : call.names(table);
  const place = () => placeNames(plan, slots, call, source, names);
  return call.table ? call.untraced(place) : place();
}

/** The definition of binding. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { marker, count } = call;
  const slots = plan.parameters.map(emptySlot);
  let hasOptionsObject = false;
  const fault = catchFault(() => {
    hasOptionsObject = plan.takesOptions && !marker && endsWithOptions(plan, call);
    const source = hasOptionsObject ? "options" : marker && (marker.builder ? "all" : "named");
    const misplaced =
      (source && readAndPlaceNames(plan, slots, call, source)) ??
      placePositions(plan, slots, call, hasOptionsObject ? count - 1 : count);
    if (misplaced) return misplaced;
    if (source && call.table) openSlots(plan, slots, call, source);
    return checkSlots(slots, call) ?? findConflict(plan.constraints, slots);
  });
  if (!fault) {
    call.tracer?.ruled(slots);
    return { plan, slots, hasOptionsObject };
  }
  call.closeSlots();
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
