import { Call } from "../binding/call.ts";
import { checkSlot } from "../binding/check-slot.ts";
import type { Named } from "../binding/marker-types.ts";
import { Marker } from "../binding/markers.ts";
import { catchFault } from "../binding/match.ts";
import { type Plan, refuseCall } from "../binding/plan.ts";
import { emptySlot } from "../binding/slot.ts";
import { toError } from "../faults/error.ts";
import { amend, Fault } from "../faults/fault.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { Parameter } from "../signature/declaration.ts";
import { quote } from "../values/preview.ts";
import { readSettings } from "./settings.ts";
import { plannerOf } from "./strings/check-cache.ts";
import { type ParseListener, parseNames } from "./strings/parse-names.ts";
import { type FromStringsSettings, STRINGS_SETTINGS } from "./strings/settings.ts";
import { openSource } from "./strings/source.ts";

/** The fault in a parsed value for the parameter or extra called `name`. */
function faultIn(
  value: unknown,
  name: string,
  parameter: Parameter,
  plan: Plan,
): Fault | undefined {
  if (value === null && parameter.nullIsAbsent) return undefined;
  const given = parameter.kind === "extras" ? [[name, value]] : value;
  const slot = { ...emptySlot(parameter), given, key: name };
  return catchFault(() => checkSlot(slot, new Call([], plan.isAsync)));
}

const THROW_FIRST_FAULT: ParseListener = {
  onFault: (fault, plan) => refuseCall(plan, fromStrings, fault),
  onUnchecked(value, key, name, parameter, plan) {
    const fault = faultIn(value, name, parameter, plan);
    if (!fault) return;
    // The call would no longer know the key.
    const namesKey = key !== name && (parameter.kind !== "extras" || plan.secrecy !== "keys");
    const hint = namesKey ? ` from ${quote(key)}` : "";
    refuseCall(plan, fromStrings, amend(fault, { hint: fault.hint + hint }));
  },
};

/**
 * Named arguments, parsed by the declared types from a record, a Map, `URLSearchParams`,
 * `FormData`, or the `values` of `util.parseArgs`.
 *
 * @example
 * connect(fromStrings(connect, process.env, { prefix: "DB_" }));
 */
export function fromStrings(
  f: Described,
  source: object,
  settings?: FromStringsSettings,
): Named<never, never>;
export function fromStrings(target: unknown, given: unknown, settings?: unknown): unknown {
  const plan = plannerOf(singleDefinitionOf(target, "fromStrings").declaration)();
  const checked = readSettings<FromStringsSettings>(
    fromStrings,
    settings,
    STRINGS_SETTINGS,
    plan.secrecy,
  );
  const source = openSource(given);
  if (source instanceof Fault)
    throw toError(source, { name: "fromStrings", signature: undefined }, fromStrings, plan.secrecy);
  return new Marker("named", parseNames(plan, source, checked, THROW_FIRST_FAULT));
}
