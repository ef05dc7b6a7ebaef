import type { Parameter } from "../signature/declaration.ts";
import { cycleOf, guardType } from "../types/composites.ts";
import { type TypeNode, UNDECIDED } from "../types/type.ts";
import { type Fields, isIterable, isObject, isPlainObject, peek } from "../values/objects.ts";
import type { Show } from "../values/preview.ts";
import { type Call, fitsAt, isWritten } from "./call.ts";
import { Fault } from "./fault.ts";
import { isExtrasKey } from "./names.ts";
import type { Plan } from "./plan.ts";
import { formType } from "./question.ts";
import type { Slot } from "./slot.ts";

const PLAIN_OBJECT = /* @__PURE__ */ formType(isPlainObject);

function isOptionKey(plan: Plan, key: string): boolean {
  const parameter = plan.parameters[plan.indexByName.get(key) ?? -1];
  if (!parameter) return isExtrasKey(plan, key);
  return parameter.kind === "option" && parameter.bound === undefined;
}

/** Whether a schema that accepts an object makes no use of any of its keys. */
function dropsKeys(type: TypeNode, object: Fields, keys: string[]): boolean {
  const output = type.read(object);
  if (!isPlainObject(output)) return output === UNDECIDED;
  if (keys.some((key) => Object.hasOwn(output, key))) return false;
  // It may have used them under other names. Not if it never looks, or makes the same of nothing.
  let isRead = false;
  const get = (_: Fields, key: string) => {
    isRead ||= keys.includes(key);
    return object[key];
  };
  try {
    type.read(new Proxy({ ...object }, { get }));
    return !isRead || JSON.stringify(type.read({})) === JSON.stringify(output);
  } catch {
    return false;
  }
}

/** Whether a type takes the last argument, and does not merely swallow options. */
function takesLast(plan: Plan, call: Call, type: TypeNode): boolean {
  const last = call.values.length - 1;
  if (!fitsAt(call, type, last)) return false;
  const swallows = (object: unknown) => {
    const keys = Object.keys(object as Fields);
    const areOptions = keys.length > 0 && keys.every((key) => isOptionKey(plan, key));
    return areOptions && dropsKeys(type, object as Fields, keys);
  };
  return type.plain || !fitsAt(call, guardType("", swallows, PLAIN_OBJECT), last);
}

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
      return takesLast(plan, call, cycle[place]!);
    });
  }
  const isSurplus = spare > 0 && plan.rests.length === 0;
  return isSurplus || !takesLast(plan, call, landing!.type);
}

/** The compiler takes an instance of a class for options, so a fault about one says why it is none. */
export function withOptionsHint(fault: Fault, plan: Plan, slots: Slot[], call: Call): Fault {
  const { code, parameter, reason, cause, isFinal } = fault;
  if (!plan.takesOptions || call.marker) return fault;
  const hinted = (show: Show) => {
    const last = call.values[call.values.length - 1];
    const isAtFault = ({ parameter: { name }, start, count }: Slot) =>
      name === parameter && start + count === call.values.length;
    const mayBeOptions =
      isObject(last) &&
      !isPlainObject(last) &&
      !isIterable(last) &&
      !peek(last, Symbol.toStringTag) &&
      (code === "surplus" || (code === "type" && slots.some(isAtFault)));
    return (
      reason(show) + (mayBeOptions ? "; options must be a plain object, such as { ...it }" : "")
    );
  };
  return new Fault(code, parameter, hinted, cause, isFinal);
}
