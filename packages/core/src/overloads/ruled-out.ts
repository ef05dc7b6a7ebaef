import type { Call } from "../binding/call.ts";
import { arityOf, type Plan } from "../binding/plan.ts";
import { UNDEFINED } from "../binding/trace.ts";
import type { TestedType } from "../types/type.ts";

/** Whether the count or the first arguments of a call with names show that an overload cannot bind it, whatever those are. */
export function isRuledOut(plan: Plan, call: Call): boolean {
  const { count, marker } = call;
  if (!marker && !plan.ignoresSurplus && count > arityOf(plan)) return true;
  for (let position = 0; position < (marker ? count : count - 1); position++) {
    const parameter = plan.positionals.at(position)?.parameter;
    if (!parameter?.isRequired || !parameter.type.test || parameter.nullIsAbsent) return false;
    if (!call.testAt(parameter.type as TestedType, position) && !call.testAt(UNDEFINED, position))
      return true;
  }
  return false;
}
