import type { Declaration, Parameter } from "../signature/declaration.ts";
import { Patience, runsUserCode } from "../types/patience.ts";
import { deepCopy } from "../values/copy.ts";
import type { Fields } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { type Entry, Fault } from "./fault.ts";
import { isSpread, Marker } from "./markers.ts";
import { type Match, readSlots } from "./match.ts";
import { createPlan, type Plan, planOf } from "./plan.ts";
import { refuseCall, valueFor } from "./record.ts";
import { resultChecker } from "./result.ts";
import type { Body } from "./runner.ts";

/** Whether a call can have anything to wait for before the body runs. */
export function mayWait({ isAsync, parameters }: Declaration): boolean {
  return isAsync && parameters.some(({ type, derive }) => derive || runsUserCode(type));
}

function withPatience(parameter: Parameter, patience: Patience): Parameter {
  const type = patience.type(parameter.type);
  const { derive, default: value } = parameter;
  // Each attempt has to see the same copy of a default.
  const needsSameCopy = value !== undefined && type !== parameter.type && !type.plain;
  const make = derive ?? (needsSameCopy ? () => deepCopy(value) : undefined);
  let earlier: Fields;
  const once = patience.once(() => make!(earlier));
  const deriveOnce = (record: Fields) => {
    earlier = record;
    return once(0);
  };
  return { ...parameter, type, derive: make && deriveOnce };
}

/** The plan for one use of a signature. In it, an asynchronous check passes until it has answered. */
export function planWith(declaration: Declaration, patience = new Patience()): Plan {
  if (!mayWait(declaration)) return planOf(declaration);
  const parameters = declaration.parameters.map((parameter) => withPatience(parameter, patience));
  return createPlan({ ...declaration, parameters });
}

/** Slots are read more than once here, which an iterator would not survive. */
export function withRereadableNames(call: Call | Fault): Call | Fault {
  if (call instanceof Fault || !call.marker) return call;
  const entries = Object.entries(call.marker.content).map(([key, value]) => [
    key,
    isSpread(value) ? new Marker("spread", [...value.content]) : value,
  ]);
  return { ...call, marker: new Marker("named", Object.fromEntries(entries), call.marker.builder) };
}

/** The record for a match, once its checks have answered. Conversions and `derive` take turns. */
export async function awaitRecord(
  { plan, slots }: Match,
  patience: Patience,
  entry: Entry,
): Promise<[Fields]> {
  const [fault] = await patience.settled(() => readSlots(slots));
  if (fault) refuseCall(plan, entry, fault);
  const record = { ...plan.blankRecord };
  for (const [index, { name }] of plan.parameters.entries())
    [record[name]] = await patience.settled(() => valueFor(plan, slots, index, record, entry));
  // Boxed, as a parameter may be called `then`.
  return [record];
}

/** A body that always gives a promise, of its checked result. */
export function asyncBody(declaration: Declaration, unchecked: Body): Body {
  const { returns } = declaration;
  return async function (record) {
    const result = await unchecked.call(this, record);
    if (!returns) return result;
    const patience = new Patience();
    const check = resultChecker({ ...declaration, returns: patience.type(returns) })!;
    return (await patience.settled(() => check(result)))[0];
  };
}
