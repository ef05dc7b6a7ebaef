import { type Declaration, type Parameter, showFor } from "../signature/declaration.ts";
import { signatureText } from "../signature/text.ts";
import { describeFailure } from "../types/mismatch.ts";
import { settle } from "../types/type.ts";
import { deepCopy } from "../values/copy.ts";
import type { Fields } from "../values/objects.ts";
import { quote, type Show } from "../values/preview.ts";
import { type Entry, Fault, toError } from "./fault.ts";
import type { Match } from "./match.ts";
import { isRejected, typeFault } from "./slot.ts";

export function refuseCall(declaration: Declaration, entry: Entry, fault: Fault): never {
  throw toError(fault, signatureText(declaration), entry, showFor(declaration));
}

/** Runs the conversion that a reading holds, if any. */
export function convert(
  declaration: Declaration,
  entry: Entry,
  { name, secret }: Parameter,
  reading: unknown,
): unknown {
  try {
    return settle(reading);
  } catch (cause) {
    const reason = (show: Show) => `${quote(name)} ${describeFailure(cause, show)}`;
    const options = secret ? undefined : { cause };
    return refuseCall(declaration, entry, new Fault("type", name, reason, options));
  }
}

/** Checks and converts a default or a derived value, as if the caller had given it. */
export function adopt(
  declaration: Declaration,
  entry: Entry,
  parameter: Parameter,
  value: unknown,
): unknown {
  const { name, type } = parameter;
  const reading = type.read(value);
  if (isRejected(reading))
    refuseCall(declaration, entry, typeFault(name, type, value, "(derived) "));
  return type.plain ? reading : convert(declaration, entry, parameter, reading);
}

export function freshDefault(
  declaration: Declaration,
  entry: Entry,
  parameter: Parameter,
): unknown {
  const value = deepCopy(parameter.default);
  return parameter.type.plain ? value : adopt(declaration, entry, parameter, value);
}

/** The record for the body. Conversions and `derive` run here, in the order of declaration. */
export function buildRecord({ plan, slots }: Match, entry: Entry): Fields {
  const record = { ...plan.blankRecord };
  for (let index = 0; index < slots.length; index++) {
    const { parameter, reading, given } = slots[index]!;
    const { name, derive } = parameter;
    if (given !== undefined || reading !== undefined) {
      record[name] = parameter.type.plain ? reading : convert(plan, entry, parameter, reading);
    } else if (derive) {
      const earlier = Object.fromEntries(
        plan.parameters.slice(0, index).map((other) => [other.name, record[other.name]]),
      );
      record[name] = adopt(plan, entry, parameter, derive(earlier));
    } else if (parameter.default !== undefined) {
      record[name] = freshDefault(plan, entry, parameter);
    }
  }
  return record;
}
