import { isPending, pending, settle } from "../types/type.ts";
import type { Fields } from "../values/objects.ts";
import { quote } from "../values/preview.ts";
import { type Call, isWritten } from "./call.ts";
import { findConflict } from "./constraints.ts";
import { Fault } from "./fault.ts";
import { type Extra, placeNames } from "./names.ts";
import { endsWithOptions } from "./options-object.ts";
import type { Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { readRest } from "./rest.ts";
import { emptySlot, isRejected, readValue, type Slot, typeFault } from "./slot.ts";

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

/** The definition of binding. */
export function matchCall(plan: Plan, call: Call): Match | Fault {
  const { values } = call;
  const last = values.length - 1;
  const slots = plan.parameters.map(emptySlot);
  const hasOptionsObject = !call.names && isWritten(call, last) && endsWithOptions(plan, values);
  const names = hasOptionsObject ? (values[last] as Fields) : call.names;
  const reach = hasOptionsObject ? "options" : call.builder ? "all" : "named";

  const misplaced =
    (names && placeNames(plan, slots, names, reach)) ??
    placePositions(plan, slots, call, hasOptionsObject ? last : values.length);
  if (misplaced) return misplaced;

  for (const { parameter, given } of slots) {
    if (given !== undefined || !parameter.required) continue;
    const { name, type } = parameter;
    return new Fault("missing", name, () => `missing ${quote(name)}, expected ${type.text}`);
  }
  for (const slot of slots) {
    const mistyped = readSlot(slot);
    if (mistyped) return mistyped;
  }
  return findConflict(plan, slots) ?? { plan, slots, hasOptionsObject };
}
