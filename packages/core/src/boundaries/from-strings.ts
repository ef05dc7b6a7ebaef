import { Call } from "../binding/call.ts";
import { checkSlot } from "../binding/check-slot.ts";
import { Fault, refuseCall, toError } from "../binding/fault.ts";
import type { Named } from "../binding/marker-types.ts";
import { Marker } from "../binding/markers.ts";
import { catchFault } from "../binding/match.ts";
import { emptySlot } from "../binding/slot.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { Parameter } from "../signature/declaration.ts";
import { showFor } from "../signature/secret.ts";
import { quote, type Show } from "../values/preview.ts";
import { readSettings } from "./settings.ts";
import { planForParsing } from "./strings/check-cache.ts";
import { type ParseListener, parseNames } from "./strings/parse-names.ts";
import { type FromStringsSettings, STRINGS_SETTINGS } from "./strings/settings.ts";
import { openSource } from "./strings/source.ts";

/** The fault in a parsed value. It names the key, which the call would no longer know. */
function faultIn(
  value: unknown,
  key: string,
  parameter: Parameter,
  canWait: boolean,
): Fault | undefined {
  if (value === null && parameter.nullIsAbsent) return undefined;
  const fault = catchFault(() =>
    checkSlot({ ...emptySlot(parameter), given: value, key }, new Call([], canWait)),
  );
  if (!fault || key === parameter.name) return fault;
  const reason = (show: Show) => `${fault.explanation(show)} from ${quote(key)}`;
  return new Fault(fault.code, parameter.name, reason, fault.cause);
}

const THROW_FIRST_FAULT: ParseListener = {
  onFault: (fault, plan) => refuseCall(plan, fromStrings, fault),
  onUnchecked(value, key, name, parameter, plan) {
    // A name for the extras counts as an option of their type.
    const single: Parameter =
      parameter.kind === "extras" ? { ...parameter, kind: "option", name } : parameter;
    const fault = faultIn(value, key, single, plan.isAsync);
    if (fault) refuseCall(plan, fromStrings, fault);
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
  const plan = planForParsing(singleDefinitionOf(target, "fromStrings").declaration);
  const checked = readSettings<FromStringsSettings>(fromStrings, settings, STRINGS_SETTINGS);
  const source = openSource(given);
  if (source instanceof Fault)
    throw toError(source, "fromStrings(values)", fromStrings, showFor(plan));
  return new Marker("named", parseNames(plan, source, checked, THROW_FIRST_FAULT));
}
