import type { Fault } from "../faults/fault.ts";
import { namesOf } from "../signature/declaration.ts";
import type { Call, Names } from "./call.ts";
import { canGive, duplicateFault, type NameSource, unknownFault } from "./faults.ts";
import { indexOfKey, isExtrasKey } from "./pass.ts";
import type { Plan } from "./plan.ts";
import type { Slot } from "./slot.ts";
import { NULL, UNDEFINED } from "./trace.ts";

export type Extra = [key: string, value: unknown];

export function placeName(
  plan: Plan,
  slots: Slot[],
  call: Call,
  source: NameSource,
  key: string,
  value: unknown,
): Fault | undefined {
  const index = indexOfKey(plan, source, key);
  const slot = index === undefined ? undefined : slots[index];

  if (call.test(UNDEFINED, key, value)) {
    if (slot) slot.gotUndefined = true;
  } else if (slot && canGive(source, slot.parameter)) {
    if (slot.parameter.nullIsAbsent && call.test(NULL, key, value)) return undefined;
    if (slot.key !== undefined) return duplicateFault(slot.parameter.name, key);
    slot.key = key;
    slot.given = value;
  } else if (!slot && isExtrasKey(plan, key)) {
    const extras = slots[plan.extrasIndex]!;
    extras.given ??= [];
    (extras.given as Extra[]).push([key, value]);
  } else return unknownFault(plan, key, source);
  return undefined;
}

/** Gives the call's names to their slots, up to the first fault. */
export function placeNames(
  plan: Plan,
  slots: Slot[],
  call: Call,
  source: NameSource,
  [keys, values]: Names,
): Fault | undefined {
  let fault: Fault | undefined;
  for (let index = 0; index < keys.length && !fault; index++)
    fault = placeName(plan, slots, call, source, keys[index]!, values[index]);
  return fault;
}

/** Whether it matters to more than its own check if a name gives it, or which of its names does. */
function steersCall({ parameter }: Slot, plan: Plan, source: NameSource, call: Call): boolean {
  if (parameter.kind === "rest") return true;
  if (source === "options") return !!plan.asWritten && namesOf(parameter).length > 1;
  return (
    call.count > 0 &&
    plan.positionals.some((each) => each.isTrailing && each.parameter === parameter)
  );
}

/**
 * Once the positions are placed, it opens the slots that only a name can still give. Of the other names
 * the trace notes whether they were given.
 */
export function openSlots(plan: Plan, slots: Slot[], call: Call, source: NameSource): void {
  for (const slot of slots)
    slot.isOpen =
      slot.count === 0 && canGive(source, slot.parameter) && !steersCall(slot, plan, source, call);
  if (plan.extrasIndex >= 0) slots[plan.extrasIndex]!.isOpen = true;
  if (!call.tracer) return;
  const [keys, values] = call.names();
  const given = new Map(keys.map((key, index) => [key, values[index]]));
  for (const [place, key] of call.table!.keys.entries()) {
    const { isOpen, parameter } = slots[call.table!.owners[place]!]!;
    const value = given.get(key);
    if (!isOpen && !call.test(UNDEFINED, key, value) && parameter.nullIsAbsent)
      call.test(NULL, key, value);
  }
}
