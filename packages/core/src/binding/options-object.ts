import type { Parameter } from "../signature/declaration.ts";
import { cycleOf } from "../types/composites.ts";
import { isPlainObject } from "../values/objects.ts";
import type { Plan } from "./plan.ts";

/** Whether the last argument is an options object, in a call without `named`. */
export function endsWithOptions(plan: Plan, values: ArrayLike<unknown>): boolean {
  let spare = values.length - plan.requiredCount;
  if (spare < 1) return false;
  const last = values[values.length - 1];
  if (!isPlainObject(last)) return false;

  let landing: Parameter | undefined;
  for (const { parameter } of plan.positions) {
    if (parameter.required || spare > 0) landing = parameter;
    if (!parameter.required && parameter.kind === "param" && spare > 0) spare--;
  }
  if (landing?.kind === "rest") {
    return !plan.rests.some(({ type }) => {
      const cycle = cycleOf(type);
      // After another rest, where a group starts depends on the values; the object would end it.
      const place = plan.rests.length > 1 ? cycle.length - 1 : (spare - 1) % cycle.length;
      return cycle[place]!.accepts(last);
    });
  }
  const isSurplus = spare > 0 && plan.rests.length === 0;
  return isSurplus || !landing!.type.accepts(last);
}
