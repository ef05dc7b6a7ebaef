// A shape knows no rule of binding: it makes a call of nothing but names, and reports how that went.

import { type Call, callWithNames } from "../binding/call.ts";
import { faultIn } from "../binding/check-slot.ts";
import { Marker } from "../binding/markers.ts";
import { type Match, matchCall } from "../binding/match.ts";
import { planOf } from "../binding/plan.ts";
import { collect, lateFault, valueFor } from "../binding/record.ts";
import { optionsOf } from "../binding/wrapped.ts";
import { Fault } from "../faults/fault.ts";
import { ownCallee } from "../functions/definition.ts";
import { createDispatcher } from "../functions/dispatcher.ts";
import { ONLY_SIGNATURE } from "../functions/interpreter.ts";
import type { Declaration, Parameter } from "../signature/declaration.ts";
import {
  after,
  type Check,
  type CheckResult,
  deferred,
  isRefusal,
  parsed,
  REJECTED,
} from "../types/check-result.ts";
import type { TypeNode } from "../types/type.ts";
import { mustWait, threw } from "../types/user-check.ts";
import { type Fields, isPlainObject } from "../values/objects.ts";
import { refusalOf } from "./refusal.ts";

type FieldsCheck = (fields: Fields) => CheckResult;

/** The signature with these kinds of parameter as options, which is how the body gets them. */
function asOptions(declaration: Declaration, ...kinds: string[]): Declaration {
  const parameters = declaration.parameters.map(
    (parameter): Parameter =>
      kinds.includes(parameter.kind) ? { ...parameter, kind: "option" } : parameter,
  );
  return { ...declaration, parameters };
}

/** Whether a conversion or a `derive` may have to be held back until the outer call is known to bind. */
function holdsBack({ isAsync, parameters }: Declaration): boolean {
  const converts = ({ kind, members, subject }: TypeNode): boolean =>
    kind === "shape"
      ? holdsBack(subject as Declaration)
      : kind === "convert" || members.some(converts);
  return isAsync || parameters.some(({ derive, type }) => derive || converts(type));
}

/** With nothing to hold back, a check is a whole call, on all three tiers. It throws its fault. */
function checkAtOnce(declaration: Declaration, output: (record: Fields) => Fields): FieldsCheck {
  const hasRest = declaration.parameters.some(({ kind }) => kind === "rest");
  const calleeFor = ownCallee(
    (_, record) => output(record),
    hasRest ? undefined : (_, options = {}) => options,
  );
  const dispatcher = createDispatcher(
    [{ declaration: asOptions(declaration, "param"), calleeFor }],
    check,
    {
      ...ONLY_SIGNATURE,
      choose(plans, call) {
        const match = matchCall(plans[0]!, call);
        if (match instanceof Fault) throw match;
        return match;
      },
    },
  );
  function check(fields: Fields): CheckResult {
    const names = new Marker("named", fields);
    return parsed(dispatcher.run(undefined, 1, names, undefined, undefined, undefined));
  }
  return check;
}

/** Goes on once the checks of the slots from `index` have answered. */
function afterChecks(match: Match, next: () => CheckResult, index = 0): CheckResult {
  const slot = match.slots.at(index);
  if (!slot) return next();
  return after(slot.result, (result) => {
    slot.result = result;
    const fault = faultIn(slot);
    return fault ? refusalOf(fault) : afterChecks(match, next, index + 1);
  });
}

/** Fills `record` from the slot at `index` on, and gives it. */
function fill(match: Match, call: Call, record: Fields, index = 0): CheckResult {
  const slot = match.slots.at(index);
  if (!slot) return parsed(record);
  const value = valueFor(match, call, index, record, (refusal, input) =>
    refusalOf(lateFault(slot.parameter, refusal, input), true),
  );
  return after(value, (result) => {
    if (isRefusal(result)) return result;
    record[slot.parameter.name] = collect(slot, result.value);
    return fill(match, call, record, index + 1);
  });
}

/** The two phases of the interpreter, of which the second is held back. */
function checkInPhases(declaration: Declaration, output: (record: Fields) => Fields): FieldsCheck {
  const plan = planOf(declaration);
  return (fields) => {
    const call = callWithNames(fields, plan.isAsync);
    const match = matchCall(plan, call);
    if (match instanceof Fault) return refusalOf(match);
    const build = () =>
      after(fill(match, call, { ...plan.blankRecord }), (result) =>
        isRefusal(result) ? result : parsed(output(result.value as Fields)),
      );
    const converts = () => match.slots.some(({ result }) => result.converts);
    return afterChecks(match, () => deferred(build, converts()));
  };
}

export function shapeCheck(declaration: Declaration): Check {
  const layout = asOptions(declaration, "param", "rest");
  const output = (record: Fields) => optionsOf(layout, record) ?? {};
  const check = (holdsBack(declaration) ? checkInPhases : checkAtOnce)(declaration, output);
  return (value, canWait) => {
    if (!isPlainObject(value)) return REJECTED;
    if (declaration.isAsync && !canWait) return mustWait("its shape is .async()");
    try {
      return check(value);
    } catch (cause) {
      return cause instanceof Fault ? refusalOf(cause) : threw("guard", cause);
    }
  };
}
