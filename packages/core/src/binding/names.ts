import type { Fault } from "../faults/fault.ts";
import type { Call } from "./call.ts";
import { canGive, duplicateFault, type NameSource, unknownFault } from "./faults.ts";
import type { Plan } from "./plan.ts";
import type { Slot } from "./slot.ts";
import { NULL, UNDEFINED } from "./trace.ts";

export type Extra = [key: string, value: unknown];

export function isExtrasKey({ parameters, extrasIndex }: Plan, key: string): boolean {
  if (extrasIndex < 0) return false;
  const { keys } = parameters[extrasIndex]!;
  // Unlike `test`, `search` keeps no state in a global RegExp.
  return !keys || key.search(keys) >= 0;
}

/** To a plain function, a key among its open options has nothing to do with its parameter of that name. */
function isOwnKeyOfOptions(plan: Plan, source: NameSource, key: string): boolean {
  if (!plan.asWritten || source !== "options" || !isExtrasKey(plan, key)) return false;
  return plan.parameters[plan.indexByName.get(key) ?? -1]?.kind !== "option";
}

export function placeName(
  plan: Plan,
  slots: Slot[],
  call: Call,
  source: NameSource,
  key: string,
  value: unknown,
): Fault | undefined {
  const index = isOwnKeyOfOptions(plan, source, key) ? undefined : plan.indexByName.get(key);
  const slot =
    index === undefined
      ? source === "all" && slots.find(({ parameter: p }) => p.positionalOnly && p.name === key)
      : slots[index];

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
  [keys, values] = call.names(),
): Fault | undefined {
  let fault: Fault | undefined;
  for (let index = 0; index < keys.length && !fault; index++)
    fault = placeName(plan, slots, call, source, keys[index]!, values[index]);
  return fault;
}
