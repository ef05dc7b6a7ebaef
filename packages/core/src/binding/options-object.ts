import type { Parameter } from "../signature/declaration.ts";
import { cycleOf } from "../types/composites.ts";
import { isPlainObject } from "../values/objects.ts";
import { type Call, fitsAt, isWritten } from "./call.ts";
import type { Plan } from "./plan.ts";
import { formType } from "./question.ts";

const PLAIN_OBJECT = /* @__PURE__ */ formType(isPlainObject);

/** Whether the last argument is an options object, in a call without `named`. */
export function endsWithOptions(plan: Plan, call: Call): boolean {
  const last = call.values.length - 1;
  let spare = last + 1 - plan.requiredCount;
  if (spare < 1 || !isWritten(call, last) || !fitsAt(call, PLAIN_OBJECT, last)) return false;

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
      return fitsAt(call, cycle[place]!, last);
    });
  }
  const isSurplus = spare > 0 && plan.rests.length === 0;
  return isSurplus || !fitsAt(call, landing!.type, last);
}
