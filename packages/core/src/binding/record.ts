// The second phase of a call, for the winning signature only: conversions, defaults and `derive`.
// Each function gives a parsed result, or in an `.async()` call perhaps one to wait for.

import type { Entry } from "../faults/error.ts";
import { amend, type Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import {
  after,
  answerOf,
  type CheckResult,
  convert,
  isRefusal,
  isRejected,
  outputOf,
  parsed,
  type Refusal,
  waiting,
} from "../types/check-result.ts";
import type { TypeNode } from "../types/type.ts";
import { asyncHint, rethrowGuardError } from "../types/user-check.ts";
import { type Fields, isObject, isThenable } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { faultIn } from "./check-slot.ts";
import type { Match } from "./match.ts";
import type { Extra } from "./names.ts";
import { type Plan, refuseCall } from "./plan.ts";
import { inGroups } from "./rest.ts";
import { refusalFault, type Slot } from "./slot.ts";

/** It throws, or gives the result that stands for the refusal. */
export type Refuse = (refusal: Refusal, value?: unknown) => CheckResult;

/** Only a default or a derived value can still be rejected in this phase. */
export function lateFault(parameter: Parameter, refusal: Refusal, value: unknown): Fault {
  const fault = refusalFault(parameter, parameter.type, value, refusal);
  const hint = asyncHint(value);
  return isRejected(refusal) ? amend(fault, { origin: ` (derived${hint})` }) : fault;
}

export function refuserFor(plan: Plan, parameter: Parameter, entry?: Entry): Refuse {
  return (refusal, value) => refuseCall(plan, entry, lateFault(parameter, refusal, value));
}

/** Runs the conversion of a value that has passed its check. */
export function finish(result: CheckResult, input: unknown, refuse: Refuse): CheckResult {
  return after(convert(result), (converted) =>
    isRefusal(converted) ? refuse(converted) : parsed(outputOf(converted, input)),
  );
}

/** Checks and converts a value that no caller gave: a default, a derived value or a result. */
export function adopt(
  type: TypeNode,
  value: unknown,
  refuse: Refuse,
  canWait?: boolean,
): CheckResult {
  if (type.test?.(value)) return parsed(value);
  return after(type.check(value, canWait), (result) => {
    rethrowGuardError(result);
    return isRefusal(result) ? refuse(result, value) : finish(result, value, refuse);
  });
}

/** Makes the value of a parameter that was not given. There is none for a default that is constant. */
export function fillerFor(
  { isAsync }: Plan,
  { type, derive, default: fallback, copyDefault }: Parameter,
  refuse: Refuse,
): ((earlier: Fields) => CheckResult) | undefined {
  const derived = (earlier: Fields) => {
    const value = derive!(earlier);
    if (!isAsync || !isThenable(value)) return adopt(type, value, refuse, isAsync);
    return waiting(
      Promise.resolve(value).then((made) => answerOf(adopt(type, made, refuse, true))),
    );
  };
  const freshDefault = () =>
    type.plain ? parsed(copyDefault()) : adopt(type, copyDefault(), refuse, isAsync);
  if (derive) return derived;
  return (type.plain ? isObject(fallback) : fallback !== undefined) ? freshDefault : undefined;
}

/** What a `derive` sees: the parameters before its own. */
export function earlierThan(index: number, { parameters }: Plan, record: Fields): Fields {
  const earlier = parameters.slice(0, parameters[index]!.derive ? index : 0);
  return Object.fromEntries(earlier.map(({ name }) => [name, record[name]]));
}

/** The checked items of a rest or the extras, in the form that the body gets. */
export function collect({ parameter: { kind, type }, given = [] }: Slot, output: unknown): unknown {
  const items = output as unknown[];
  if (kind !== "extras") return kind === "rest" ? inGroups(type, items) : output;
  return Object.fromEntries((given as Extra[]).map(([key], index) => [key, items[index]]));
}

/** The value of one parameter. `record` holds the earlier ones. */
export function valueFor(
  { plan, slots }: Match,
  call: Call,
  index: number,
  record: Fields,
  refuse: Refuse,
): CheckResult {
  const { parameter, input, result } = slots[index]!;
  if (result.status === "deferred") return call.effect(() => finish(result, input, refuse));
  if (input !== undefined) return parsed(outputOf(result, input));
  const fill = fillerFor(plan, parameter, refuse);
  return fill
    ? call.effect(() => fill(earlierThan(index, plan, record)))
    : parsed(parameter.default);
}

/** The record for the body. Conversions and `derive` run in the order of declaration. */
export function buildRecord(match: Match, call: Call, entry: Entry): Fields {
  const record = { ...match.plan.blankRecord };
  match.slots.forEach((slot, index) => {
    record[slot.parameter.name] = collect(
      slot,
      valueFor(match, call, index, record, refuserFor(match.plan, slot.parameter, entry)).value,
    );
  });
  return record;
}

/**
 * The same for an `.async()` call, whose checks have all started. The record goes to `use`, as one
 * with a parameter called `then` could not be the value of a promise.
 */
export async function awaitRecord(
  match: Match,
  call: Call,
  use: (record: Fields) => unknown,
): Promise<unknown> {
  const { plan, slots } = match;
  for (const slot of slots) {
    if (slot.result.status !== "waiting") continue;
    slot.result = await slot.result.value;
    rethrowGuardError(slot.result);
    const fault = faultIn(slot);
    if (fault) refuseCall(plan, undefined, fault);
  }
  const record = { ...plan.blankRecord };
  for (let index = 0; index < slots.length; index++) {
    let result = valueFor(match, call, index, record, refuserFor(plan, slots[index]!.parameter));
    if (result.status === "waiting") {
      call.forgoRoute();
      result = await result.value;
    }
    record[slots[index]!.parameter.name] = collect(slots[index]!, result.value);
  }
  return use(record);
}
