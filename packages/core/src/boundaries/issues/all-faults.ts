// The binder stops at its first fault. This leads it past each one, and so knows no rule of its own.

import { Call } from "../../binding/call.ts";
import { findConflict } from "../../binding/constraints.ts";
import { missingFault } from "../../binding/faults.ts";
import { checkSlots } from "../../binding/match.ts";
import { placeName } from "../../binding/names.ts";
import type { Plan } from "../../binding/plan.ts";
import type { Place } from "../../binding/slot.ts";
import { emptySlot, type Slot } from "../../binding/slot.ts";
import type { Fault } from "../../faults/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { ACCEPTED, type CheckResult, takingInstances } from "../../types/check-result.ts";
import { MAX_ISSUES } from "../../types/mismatch.ts";
import type { TypeNode } from "../../types/type.ts";

export interface Listener {
  /** It wants no more. */
  isFull(): boolean;
  /** A value that has to fit a type, with the result of that check. */
  onValue(slot: Slot, key: string, type: TypeNode, value: unknown, result: CheckResult): void;
  /** Any other fault. `key` is the name that its parameter was given by. */
  onFault(fault: Fault, key?: string): void;
}

/** It hands each value of a slot to the listener, and tells the binder that it fits. */
class LenientCall extends Call {
  readonly #slot: Slot;
  readonly #listener: Listener;
  readonly #call: Call;

  constructor(slot: Slot, listener: Listener, call: Call) {
    super([], false);
    this.#slot = slot;
    this.#listener = listener;
    this.#call = call;
  }

  override check(parameter: Parameter, type: TypeNode, place: Place, value: unknown): CheckResult {
    const slot = this.#slot;
    const check = () => this.#call.resultFor(type, place, value);
    // For a rest, the binder first asks for the list itself.
    if (parameter.kind === "rest" && type !== parameter.wholeType) return check();
    if (!this.#listener.isFull())
      this.#listener.onValue(slot, slot.key ?? (place as string), type, value, check());
    return ACCEPTED;
  }
}

/** `call` is one of nothing but names. The checks that it has made do not run again. */
export function findAllFaults(plan: Plan, call: Call, listener: Listener): void {
  // Once the other faults are mended, the call would take an instance for a shape.
  call.mode = takingInstances(call.mode);
  const slots = plan.parameters.map(emptySlot);
  const misplaced: Fault[] = [];
  const placing = new Call([], false);
  const [keys, values] = call.names();
  keys.forEach((key, index) => {
    const fault = placeName(plan, slots, placing, "named", key, values[index]);
    if (fault && misplaced.length < MAX_ISSUES) misplaced.push(fault);
  });
  for (const slot of slots) {
    // What `partial` has fixed is not the caller's.
    if (slot.parameter.bound !== undefined) continue;
    const fault = checkSlots([slot], new LenientCall(slot, listener, call));
    // A rest that needs values and has none is as missing as any other parameter.
    if (fault)
      listener.onFault(
        slot.given === undefined ? missingFault(slot.parameter, false) : fault,
        slot.key,
      );
  }
  for (const constraint of plan.constraints) {
    const conflict = findConflict([constraint], slots);
    if (conflict) listener.onFault(conflict);
  }
  for (const fault of misplaced) listener.onFault(fault);
}
