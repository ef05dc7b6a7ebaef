import { isAbsent } from "../signature/declaration.ts";
import { deepCopy } from "../values/copy.ts";
import type { Fields } from "../values/objects.ts";
import { readCall } from "./call.ts";
import { type Entry, Fault } from "./fault.ts";
import { markerKind } from "./markers.ts";
import { matchCall } from "./match.ts";
import type { Plan } from "./plan.ts";
import { buildRecord, refuseCall } from "./record.ts";

/** The commonest call, bound in one loop without slots. `undefined` for any other. */
export function bindDirectly(plan: Plan, args: ArrayLike<unknown>): Fields | undefined {
  if (!plan.isDirect || args.length > plan.positions.length) return undefined;
  const record = { ...plan.blankRecord };
  for (let index = 0; index < plan.parameters.length; index++) {
    const parameter = plan.parameters[index]!;
    const value = index < args.length ? args[index] : undefined;
    const isGiven = !isAbsent(parameter, value);
    if (
      isGiven
        ? markerKind(value) || !parameter.type.accepts(value)
        : parameter.required || parameter.derive
    )
      return undefined;
    record[parameter.name] = isGiven ? value : deepCopy(parameter.default);
  }
  return record;
}

export function interpret(plan: Plan, args: ArrayLike<unknown>, entry: Entry): Fields {
  const call = readCall(args);
  if (call instanceof Fault) return refuseCall(plan, entry, call);
  const match = matchCall(plan, call);
  const caller = call.builder ?? entry;
  return match instanceof Fault ? refuseCall(plan, caller, match) : buildRecord(match, caller);
}
