import { Fault } from "../faults/fault.ts";
import type { Call } from "./call.ts";
import { checkDefault, checkSlot } from "./check-slot.ts";
import { findConflict } from "./constraints.ts";
import { missingFault, withOptionsHint } from "./faults.ts";
import { placeNames } from "./names.ts";
import { endsWithOptions } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { emptySlot, type Slot, typedAmong } from "./slot.ts";
import { UNDEFINED } from "./trace.ts";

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

/** A call that `bind` refuses gets a second try without its last `undefined`s. The first fault stands. */
export function retrying(call: Call, bind: () => Match | Fault): Match | Fault {
  const { count } = call;
  const first = bind();
  if (!(first instanceof Fault) || call.marker) return first;
  while (
    call.count > 0 &&
    call.testAt(UNDEFINED, call.count - 1) &&
    call.isNotFromSpread(call.count - 1)
  )
    call.count--;
  const second = call.count < count ? bind() : first;
  if (!(second instanceof Fault)) return second;
  call.count = count;
  return first;
}

function hinted(fault: Fault, plan: Plan, slots: Slot[], { args, count, marker }: Call): Fault {
  if (!plan.takesOptions || marker) return fault;
  const isAboutLast = (slot: Slot) =>
    slot.parameter.name === fault.path[0] && slot.start + slot.count === count;
  return withOptionsHint(fault, args[count - 1], slots.some(isAboutLast));
}

/** The definition of binding. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { marker, count } = call;
  const slots = plan.parameters.map(emptySlot);
  let hasOptionsObject = false;
  const fault = catchFault(() => {
    hasOptionsObject = plan.takesOptions && !marker && endsWithOptions(plan, call);
    const source = hasOptionsObject ? "options" : marker && (marker.builder ? "all" : "named");
    return (
      (source && placeNames(plan, slots, call, source)) ??
      placePositions(plan, slots, call, hasOptionsObject ? count - 1 : count) ??
      checkSlots(slots, call) ??
      findConflict(plan.constraints, slots)
    );
  });
  return fault
    ? typedAmong(hinted(fault, plan, slots, call), slots)
    : { plan, slots, hasOptionsObject };
}

/** For the overload that has won. */
export function checkDefaults({ slots }: Match, call: Call): Fault | undefined {
  let fault: Fault | undefined;
  for (const slot of slots) fault ??= catchFault(() => checkDefault(slot, call));
  return fault;
}
