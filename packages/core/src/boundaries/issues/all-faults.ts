// The binder stops at its first fault. This leads it past each one, and so knows no rule of its own.

import { Call } from "../../binding/call.ts";
import { findConflict } from "../../binding/constraints.ts";
import { Fault } from "../../binding/fault.ts";
import { catchFault, checkSlots } from "../../binding/match.ts";
import { placeName } from "../../binding/names.ts";
import type { Plan } from "../../binding/plan.ts";
import { emptySlot, type Slot } from "../../binding/slot.ts";
import type { Place } from "../../binding/trace.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { ACCEPTED, type CheckResult } from "../../types/check-result.ts";
import { MAX_ISSUES } from "../../types/mismatch.ts";
import type { TypeNode } from "../../types/type.ts";
import type { Fields } from "../../values/objects.ts";

export interface Listener {
  /** It wants no more. */
  readonly isFull: boolean;
  /** A value that has to fit a type. `known` is the result, if the binder has it. */
  onValue(slot: Slot, key: string, type: TypeNode, value: unknown, known?: CheckResult): void;
  /** Any other fault: of one slot, or of the names as a whole. */
  onFault(fault: Fault, slot?: Slot): void;
}

/** It hands each value of a slot to the listener, and tells the binder that it fits. */
class LenientCall extends Call {
  readonly #slot: Slot;
  readonly #listener: Listener;
  readonly #refused: Call | undefined;

  constructor(slot: Slot, listener: Listener, refused: Call | undefined) {
    super([], false);
    this.#slot = slot;
    this.#listener = listener;
    this.#refused = refused;
  }

  override check(parameter: Parameter, type: TypeNode, place: Place, value: unknown): CheckResult {
    const slot = this.#slot;
    const listener = this.#listener;
    const refused = this.#refused;
    // For a rest, the binder first asks for the list itself.
    const isForList = parameter.kind === "rest" && type !== parameter.wholeType;
    if (isForList) return refused?.check(parameter, type, place, value) ?? type.check(value);
    if (listener.isFull) return ACCEPTED;
    const known = refused && catchFault(() => refused.check(parameter, type, place, value));
    const key = slot.key ?? (place as string);
    listener.onValue(slot, key, type, value, known instanceof Fault ? undefined : known);
    return ACCEPTED;
  }
}

/** `refused` is the call that these names have made, so that its checks do not run again. */
export function findAllFaults(plan: Plan, names: Fields, listener: Listener, refused?: Call): void {
  const slots = plan.parameters.map(emptySlot);
  const misplaced: Fault[] = [];
  const placing = new Call([], false);
  for (const [key, value] of Object.entries(names)) {
    const fault = placeName(plan, slots, placing, "named", key, value);
    if (fault && misplaced.length < MAX_ISSUES) misplaced.push(fault);
  }
  for (const slot of slots) {
    // What `partial` has fixed is not the caller's.
    if (slot.parameter.bound !== undefined) continue;
    const fault = checkSlots([slot], new LenientCall(slot, listener, refused));
    if (fault) listener.onFault(fault, slot);
  }
  for (const rule of plan.constraints) {
    const conflict = findConflict({ ...plan, constraints: [rule] }, slots);
    if (conflict) listener.onFault(conflict);
  }
  for (const fault of misplaced) listener.onFault(fault);
}
