import { Call } from "../binding/call.ts";
import { checkSlot } from "../binding/check-slot.ts";
import { Fault, refuseCall, toError } from "../binding/fault.ts";
import type { Named } from "../binding/marker-types.ts";
import { Marker, refuseValues } from "../binding/markers.ts";
import { catchFault } from "../binding/match.ts";
import { emptySlot } from "../binding/slot.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import { showFor } from "../signature/secret.ts";
import { type Fields, isObject, setOwn } from "../values/objects.ts";
import { quote, type Show } from "../values/preview.ts";
import { planForParsing } from "./strings/check-cache.ts";
import { type FromStringsSettings, type Parsed, parseNames } from "./strings/parse-names.ts";
import { groupByKey } from "./strings/source.ts";

function readSettings(settings: unknown): FromStringsSettings {
  const copy = Object.assign(Object.create(null), settings);
  const { prefix = "", unknown = "error", repeats = "error", separator = ",", ...others } = copy;
  const isValid =
    isObject(settings) &&
    typeof prefix === "string" &&
    (unknown === "error" || unknown === "ignore") &&
    (repeats === "error" || repeats === "last") &&
    typeof separator === "string" &&
    separator !== "" &&
    Object.keys(others).length === 0;
  const expected =
    '{ prefix?: string, unknown?: "error" | "ignore", repeats?: "error" | "last", separator?: string }';
  return isValid ? copy : refuseValues(fromStrings, expected, settings);
}

/** The fault in a parsed value. It names the key, which the call would no longer know. */
function check({ parameter, key, value }: Parsed, canWait: boolean): Fault | undefined {
  if (value === null && parameter.nullIsAbsent) return undefined;
  const fault = catchFault(() =>
    checkSlot({ ...emptySlot(parameter), given: value, key }, new Call([], canWait)),
  );
  if (!fault || key === parameter.name) return fault;
  const reason = (show: Show) => `${fault.reason(show)} from ${quote(key)}`;
  return new Fault(fault.code, parameter.name, reason, fault.cause);
}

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
export function fromStrings(target: unknown, source: unknown, settings: unknown = {}): unknown {
  const plan = planForParsing(singleDefinitionOf(target, "fromStrings").declaration);
  const checked = readSettings(settings);
  const groups = groupByKey(source, checked.prefix ?? "");
  if (groups instanceof Fault)
    throw toError(groups, "fromStrings(values)", fromStrings, showFor(plan));
  const names: Fields = {};
  for (const parsed of parseNames(plan, groups, checked)) {
    if (parsed instanceof Fault) return refuseCall(plan, fromStrings, parsed);
    const fault = check(parsed, plan.isAsync);
    if (fault) refuseCall(plan, fromStrings, fault);
    setOwn(names, parsed.parameter.name, parsed.value);
  }
  return new Marker("named", names);
}
