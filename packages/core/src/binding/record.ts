import { type Declaration, isConstant, type Parameter, showFor } from "../signature/declaration.ts";
import { signatureText } from "../signature/text.ts";
import { isRejected, settle } from "../types/type.ts";
import { abandon, NEEDS_ASYNC, rethrowUnlessBroken } from "../types/user-check.ts";
import { deepCopy } from "../values/copy.ts";
import type { Fields } from "../values/objects.ts";
import { type Entry, type Fault, toError } from "./fault.ts";
import type { Plan } from "./plan.ts";
import { failureFault, type Slot, typeFault } from "./slot.ts";

export function refuseCall(declaration: Declaration, entry: Entry, fault: Fault): never {
  throw toError(fault, signatureText(declaration), entry, showFor(declaration));
}

/** Runs the conversion that a reading holds, if any. `run` can be the conversion itself. */
export function convert(
  declaration: Declaration,
  entry: Entry,
  { name }: Parameter,
  reading: unknown,
  run = settle,
): unknown {
  try {
    return run(reading);
  } catch (error) {
    return refuseCall(declaration, entry, failureFault(name, error));
  }
}

/** Checks and converts a default or a derived value, as if the caller had given it. */
function adopt(
  declaration: Declaration,
  entry: Entry,
  parameter: Parameter,
  value: unknown,
): unknown {
  const { name, type } = parameter;
  let reading: unknown;
  try {
    reading = type.read(value);
  } catch (error) {
    rethrowUnlessBroken(error);
    refuseCall(declaration, entry, failureFault(name, error));
  }
  if (isRejected(reading)) {
    const origin = abandon(value) ? `(derived; ${NEEDS_ASYNC}) ` : "(derived) ";
    refuseCall(declaration, entry, typeFault(name, type, value, origin));
  }
  return type.plain ? reading : convert(declaration, entry, parameter, reading);
}

/** Runs one of the steps that make a record. A route notes the step instead, to run it later. */
export type Perform = (step: (input: never) => unknown, input?: unknown) => unknown;

/** The value of a parameter that was not given. `record` holds the earlier ones. */
export function fill(
  plan: Plan,
  entry: Entry,
  index: number,
  record: Fields,
  perform: Perform,
): unknown {
  const parameter = plan.parameters[index]!;
  const { derive, type, default: value } = parameter;
  const adopted = (given: unknown) => adopt(plan, entry, parameter, given);
  if (derive) {
    const earlier = plan.parameters.slice(0, index).map(({ name }) => [name, record[name]]);
    return perform(adopted, perform(derive, Object.fromEntries(earlier)));
  }
  if (value === undefined || isConstant(parameter, value)) return value;
  const copy = perform(() => deepCopy(value));
  return type.plain ? copy : perform(adopted, copy);
}

const performNow: Perform = (step, input) => step(input as never);

/** What the body gets for one parameter. `record` holds the earlier ones. */
export function valueFor(
  plan: Plan,
  slots: readonly Slot[],
  index: number,
  record: Fields,
  entry: Entry,
): unknown {
  const { parameter, reading, given } = slots[index]!;
  if (given === undefined && reading === undefined)
    return fill(plan, entry, index, record, performNow);
  return parameter.type.plain ? reading : convert(plan, entry, parameter, reading);
}

/** The record for the body. Conversions and `derive` run here, in the order of declaration. */
export function buildRecord(plan: Plan, slots: readonly Slot[], entry: Entry): Fields {
  const record = { ...plan.blankRecord };
  for (let index = 0; index < slots.length; index++)
    record[slots[index]!.parameter.name] = valueFor(plan, slots, index, record, entry);
  return record;
}
