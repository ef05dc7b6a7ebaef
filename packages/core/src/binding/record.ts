// The second phase of a call, for the winning signature only: conversions, defaults and `derive`.
// Each function gives a parsed result, or in an `.async()` call perhaps one to wait for.

import { amend, type Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import {
  ACCEPTED,
  after,
  answerOf,
  type CheckResult,
  checkAlone,
  convert,
  inTurn,
  isRefusal,
  isRejected,
  modeOf,
  outputOf,
  parsed,
  type Refusal,
  unlessRefused,
  waiting,
} from "../types/check-result.ts";
import type { TypeNode } from "../types/type.ts";
import { asyncHint, rethrowGuardError } from "../types/user-check.ts";
import { type Fields, isObject, isThenable, setOwn } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { faultIn } from "./check-slot.ts";
import type { Match } from "./match.ts";
import type { Extra } from "./names.ts";
import type { Plan } from "./plan.ts";
import { inGroups } from "./rest.ts";
import { asTyped, refusalFault, type Slot } from "./slot.ts";

/** It throws, or gives the result that stands for the fault. */
export type OnFault = (fault: Fault) => CheckResult;

export type Refuse = (refusal: Refusal, value?: unknown) => CheckResult;

export function refuserFor(
  { parameter, key }: Pick<Slot, "parameter" | "key">,
  onFault: OnFault,
): Refuse {
  return (refusal, value) => {
    const fault = asTyped(refusalFault(parameter, parameter.type, value, refusal), parameter, key);
    // Only a derived value can still be rejected in this phase.
    const origin = ` (derived${asyncHint(value)})`;
    return onFault(isRejected(refusal) ? amend(fault, { origin }) : fault);
  };
}

/** Runs the conversion of a value that has passed its check. */
export function finish(result: CheckResult, input: unknown, refuse: Refuse): CheckResult {
  return after(convert(result), (converted) =>
    isRefusal(converted) ? refuse(converted) : parsed(outputOf(converted, input)),
  );
}

/** Checks and converts a value that no caller gave: a derived value or a result. */
export function adopt(
  type: TypeNode,
  value: unknown,
  refuse: Refuse,
  canWait = false,
): CheckResult {
  if (type.test?.(value)) return parsed(value);
  return after(checkAlone(type, value, modeOf(canWait)), (result) => {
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
  const freshDefault = () => parsed(copyDefault());
  if (derive) return derived;
  return isObject(fallback) ? freshDefault : undefined;
}

/** What a `derive` sees: the parameters before its own. */
export function earlierThan(index: number, { parameters }: Plan, record: Fields): Fields {
  const earlier: Fields = {};
  const count = parameters[index]!.derive ? index : 0;
  for (let at = 0; at < count; at++)
    setOwn(earlier, parameters[at]!.name, record[parameters[at]!.name]);
  return earlier;
}

/** The checked items of a rest or the extras, in the form that the body gets. */
export function collect({ parameter: { kind, type }, given = [] }: Slot, output: unknown): unknown {
  const items = output as unknown[];
  if (kind !== "extras") return kind === "rest" ? inGroups(type, items) : output;
  return Object.fromEntries((given as Extra[]).map(([key], index) => [key, items[index]]));
}

/** Whether making its value may be an effect: a conversion, a `derive`, or the copy of a default. */
export function mayBuild({ type, derive, default: fallback }: Parameter): boolean {
  return !type.plain || !!derive || isObject(fallback);
}

/** The value of one parameter. `record` holds the earlier ones. */
function valueFor(
  { plan, slots }: Match,
  call: Call,
  index: number,
  record: Fields,
  refuse: Refuse,
): CheckResult {
  const { parameter, input, result, isOpen } = slots[index]!;
  if (result.status === "deferred") return call.effect(() => finish(result, input, refuse));
  const fill =
    input === undefined && result.status !== "parsed" && fillerFor(plan, parameter, refuse);
  if (fill) return call.effect(() => fill(earlierThan(index, plan, record)));
  if (isOpen && mayBuild(parameter)) call.skipEffect();
  if (result.status === "parsed") return result;
  return parsed(input === undefined ? parameter.default : input);
}

/** Whether building the record would run a conversion or a `derive`. */
export function runsUserCode({ slots }: Match): boolean {
  return slots.some(
    ({ parameter, input, result }) =>
      result.status === "deferred" || (input === undefined && parameter.derive),
  );
}

/** Waits for the checks that have not answered, in the order of declaration. */
export function awaitChecks({ slots }: Match, call: Call, onFault: OnFault): CheckResult {
  if (!call.hasWaited) return ACCEPTED;
  return inTurn(slots, (slot) =>
    after(slot.result, (answer) => {
      if (!call.isTrial) rethrowGuardError(answer);
      slot.result = answer;
      const fault = faultIn(slot);
      return fault ? onFault(asTyped(fault, slot.parameter, slot.key)) : ACCEPTED;
    }),
  );
}

/** The record for the body. Conversions and `derive` run in the order of declaration. */
export function buildRecord(match: Match, call: Call, onFault: OnFault): CheckResult {
  const record = { ...match.plan.blankRecord };
  const filled = inTurn(match.slots, (slot, index) => {
    const result = valueFor(match, call, index, record, refuserFor(slot, onFault));
    return unlessRefused(result, ({ value }) => {
      record[slot.parameter.name] = collect(slot, value);
      return ACCEPTED;
    });
  });
  return unlessRefused(filled, () => parsed(record));
}
