import type { Parameter } from "../signature/declaration.ts";
import { suggestName } from "../values/nearest-name.ts";
import { quote } from "../values/preview.ts";
import type { Call } from "./call.ts";
import { Fault } from "./fault.ts";
import type { Plan } from "./plan.ts";
import { duplicateFault, type Slot } from "./slot.ts";
import { NULL, UNDEFINED } from "./trace.ts";

/** How names came: in an options object, by `named`, or from a builder or `partial`. */
export type NameSource = "options" | "named" | "all";

export type Extra = [key: string, value: unknown];

function canGive(source: NameSource, { kind, bound }: Parameter): boolean {
  return bound === undefined && (source !== "options" || kind === "option");
}

export function isExtrasKey({ parameters, extrasIndex }: Plan, key: string): boolean {
  if (extrasIndex < 0) return false;
  const { keys } = parameters[extrasIndex]!;
  // Unlike `test`, `search` keeps no state in a global RegExp.
  return !keys || key.search(keys) >= 0;
}

export function unknownFault(
  plan: Pick<Plan, "parameters" | "indexByName" | "extrasIndex">,
  key: string,
  source: NameSource,
): Fault {
  return new Fault("unknown", key, () => {
    const { parameters, indexByName } = plan;
    const declared = parameters[indexByName.get(key) ?? -1];
    const start = `unknown ${quote(key)}`;
    if (declared?.bound !== undefined) return `${start}: partial has fixed it`;
    if (declared) return `${start}: it is not an option, so pass it by position or in named(...)`;
    if (parameters.some(({ name, positionalOnly }) => positionalOnly && name === key)) {
      return `${start}: it is positional-only`;
    }
    const known = [...indexByName].filter(([, index]) => canGive(source, parameters[index]!));
    const pattern = parameters[plan.extrasIndex]?.keys;
    const hint = suggestName(
      key,
      known.map(([name]) => name),
    );
    if (pattern) return `${start}${hint} (other names must match ${pattern})`;
    // The compiler lets a variable hold more keys than the options have.
    const isStray = source === "options" && !hint.endsWith("?");
    return `${start}${hint}${isStray ? " (options are a plain object with no other keys)" : ""}`;
  });
}

export function placeName(
  plan: Plan,
  slots: Slot[],
  call: Call,
  source: NameSource,
  key: string,
  value: unknown,
): Fault | undefined {
  const index = plan.indexByName.get(key);
  const slot =
    index === undefined
      ? source === "all" && slots.find(({ parameter: p }) => p.positionalOnly && p.name === key)
      : slots[index];

  if (call.test(UNDEFINED, key, value)) {
    if (slot) slot.gotUndefined = true;
  } else if (slot && canGive(source, slot.parameter)) {
    if (slot.parameter.nullIsAbsent && call.test(NULL, key, value)) return undefined;
    if (slot.key !== undefined) return duplicateFault(slot.parameter.name);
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
): Fault | undefined {
  const [keys, values] = call.names();
  let fault: Fault | undefined;
  for (let index = 0; index < keys.length && !fault; index++)
    fault = placeName(plan, slots, call, source, keys[index]!, values[index]);
  return fault;
}
