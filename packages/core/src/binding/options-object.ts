import { amend } from "../faults/fault.ts";
import { keepsPlaces, type Parameter } from "../signature/declaration.ts";
import { isRejected } from "../types/check-result.ts";
import { guardType } from "../types/guard.ts";
import { mismatch, soleOfKind } from "../types/mismatch.ts";
import { OBJECT } from "../types/primitives.ts";
import { type TypeNode, testedType } from "../types/type.ts";
import {
  canBeOptions,
  inheritedKeys,
  inheritsNothing,
  isInstanceWith,
} from "../values/inheritance.ts";
import { memoize } from "../values/memoize.ts";
import { type Fields, isPlainObject } from "../values/objects.ts";
import type { Call, Names } from "./call.ts";
import { optionNames } from "./faults.ts";
import { isExtrasKey, type NameTable } from "./pass.ts";
import { arityOf, type Plan } from "./plan.ts";
import { placePositions } from "./positions.ts";
import { emptySlot } from "./slot.ts";
import { formType, UNDEFINED } from "./trace.ts";

export const PLAIN_OBJECT = /* @__PURE__ */ formType(isPlainObject);

/** As a guard of a plain object, it makes that test needless on a route. */
const LITERAL_OBJECT = /* @__PURE__ */ testedType("guard", "", inheritsNothing, [PLAIN_OBJECT]);

/** How a signature finds the options that an object inherits. */
const inheritanceOf = /* @__PURE__ */ memoize(({ parameters, extrasIndex }: Plan) => {
  const names = optionNames(parameters);
  const hasOptions = (value: unknown) => isInstanceWith(value, names);
  const inheritedOptions = (object: object) => inheritedKeys(object, names);
  const isOptions = (value: unknown) => canBeOptions(value, names, extrasIndex >= 0);
  return { instance: formType(hasOptions), inPlace: formType(isOptions), list: inheritedOptions };
});

/** The keys and values of the options object. `table` is for one that inherits none of them. */
export function optionsIn(plan: Plan, call: Call, table: NameTable | undefined): Names {
  const isLiteral = call.testAt(LITERAL_OBJECT, call.count - 1);
  const inherited = isLiteral ? [] : call.listKeys(inheritanceOf(plan).list);
  if (inherited.length === 0) return call.names(table);
  const [keys, values] = call.names();
  return [
    [...keys, ...inherited],
    [...values, ...call.inheritedValues(inherited)],
  ];
}

function isOptionKey(plan: Plan, key: string): boolean {
  const parameter = plan.parameters[plan.indexByName.get(key) ?? -1];
  if (!parameter) return isExtrasKey(plan, key);
  return parameter.kind === "option" && parameter.bound === undefined;
}

/** Whether a schema that accepts an object makes no use of any of its keys. */
function dropsKeys(type: TypeNode, object: Fields, keys: string[]): boolean {
  const outputFor = (input: Fields) => {
    const { status, value } = type.check(input);
    return status === "accepted" ? input : status === "parsed" && value;
  };
  const output = outputFor(object);
  if (!isPlainObject(output) || keys.some((key) => Object.hasOwn(output, key))) return false;
  // It may have used them under other names. Not if it never looks, or makes the same of nothing.
  let isRead = false;
  const get = (_: Fields, key: string) => {
    isRead ||= keys.includes(key);
    return object[key];
  };
  try {
    outputFor(new Proxy({ ...object }, { get }));
    return !isRead || JSON.stringify(outputFor({})) === JSON.stringify(output);
  } catch {
    return false;
  }
}

/** Accepts the objects of options that a type would drop. One that has not answered is taken to. */
function swallower(plan: Plan, type: TypeNode, isWaiting: boolean): TypeNode {
  const swallows = (object: Fields) => {
    const keys = Object.keys(object);
    const areOptions = keys.length > 0 && keys.every((key) => isOptionKey(plan, key));
    return areOptions && (isWaiting || dropsKeys(type, object, keys));
  };
  return guardType("", swallows, OBJECT);
}

/** Whether a type takes the last argument, and does not merely swallow options. */
function takesLast(plan: Plan, call: Call, parameter: Parameter, type: TypeNode): boolean {
  const last = call.count - 1;
  const result = call.check(parameter, type, last, call.args[last]);
  const { status, isShaped } = result;
  const mayDropKeys = !type.plain && !isShaped && (status === "parsed" || status === "waiting");
  if (!mayDropKeys) return !isRejected(result);
  return !call.fitsAt(parameter, swallower(plan, type, status === "waiting"), last);
}

/** After `asWritten`, what stands in the place of the options is them, or else a fault that is thrown. */
function fillsPlace(plan: Plan, call: Call, last: number): boolean {
  if (call.testAt(LITERAL_OBJECT, last) || call.testAt(inheritanceOf(plan).inPlace, last))
    return true;
  if (call.testAt(UNDEFINED, last)) return false;
  throw amend(mismatch(OBJECT, call.args[last]), { path: ["options"] });
}

/** Whether the last argument is an options object, in a call without `named`. */
export function endsWithOptions(plan: Plan, call: Call): boolean {
  const last = call.count - 1;
  if (plan.asWritten && call.count === arityOf(plan)) return fillsPlace(plan, call, last);
  if (last < plan.requiredCount) return false;
  if (!call.testAt(PLAIN_OBJECT, last))
    return (
      call.mode.takesInstances &&
      call.testAt(inheritanceOf(plan).instance, last) &&
      call.isNotFromSpread(last)
    );
  if (!call.isNotFromSpread(last)) return false;

  // On trial, it is placed as an argument like the others. Where only the count matters, the last
  // rest stands for all, so that no guard runs to part them.
  const slots = plan.parameters.map(emptySlot);
  placePositions(plan, slots, call, call.count, plan.rests.slice(plan.skipsByType ? 0 : -1));
  const landing = slots.find((slot) => slot.start + slot.count > last);
  if (!landing) return true;
  const { parameter } = landing;
  // A bad value for a parameter that takes objects is its fault, and no reason to move on.
  if (keepsPlaces(plan) && soleOfKind([parameter.type], {}) === 0) return false;
  if (parameter.kind !== "rest") return !takesLast(plan, call, parameter, parameter.type);
  return !plan.rests.some((rest) => {
    const cycle = rest.wholeType.members;
    // After another rest, where a group starts depends on the values; the object would end it.
    const place = plan.rests.length > 1 ? -1 : (last - landing.start) % cycle.length;
    return takesLast(plan, call, rest, cycle.at(place)!);
  });
}
