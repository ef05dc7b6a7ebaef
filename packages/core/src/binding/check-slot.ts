import type { Fault } from "../faults/fault.ts";
import { isConstant } from "../signature/declaration.ts";
import { arrayType } from "../types/array.ts";
import {
  ACCEPTED,
  type CheckResult,
  checkItems,
  isRefusal,
  type Mode,
  type Refusal,
} from "../types/check-result.ts";
import { faultOf } from "../types/mismatch.ts";
import { ANY } from "../types/primitives.ts";
import type { TypeNode } from "../types/type.ts";
import type { Call } from "./call.ts";
import { withinParameter } from "./faults.ts";
import type { Extra } from "./names.ts";
import { checkCount, EMPTY, flattenerOf, ITEMS } from "./rest.ts";
import { type Checked, type Place, refusalFault, type Slot } from "./slot.ts";
import { isEffect } from "./trace.ts";

function checkWhole(
  slot: Slot,
  call: Call,
  place: Place,
  input: unknown,
  known?: CheckResult,
): void {
  const { parameter } = slot;
  slot.input = input;
  slot.result = known ?? call.check(parameter, parameter.wholeType, place, input);
  slot.origin = [parameter.wholeType, place, slot.result];
}

function checkEach(
  slot: Slot,
  call: Call,
  items: unknown[],
  cycle: readonly TypeNode[],
  placeOf: (index: number) => Place,
  ready?: readonly CheckResult[],
): void {
  const sources: Checked[] = [];
  slot.input = items;
  slot.itemSources = sources;
  slot.result = checkItems(items, (item, index) => {
    const type = cycle[index % cycle.length]!;
    const result = call.check(slot.parameter, type, placeOf(index), item, ready?.[index]);
    if (call.tracer) sources.push([type, placeOf(index), result]);
    return result;
  });
}

function checkRest(slot: Slot, call: Call, place: Place): Fault | undefined {
  const { parameter, given = [], start, count, whole } = slot;
  const { type, wholeType } = parameter;
  let listPlace: Place | undefined;
  if (slot.given !== undefined && (whole || count === 0)) {
    // It was written as one value. The body gets a list of its own, taken before anything is waited for.
    let list = call.check(parameter, ITEMS, place, given);
    if (isRefusal(list)) return refusalFault(parameter, arrayType([type]), given, list);
    if (type.kind === "group") list = call.check(parameter, flattenerOf(type), list, list.value);
    // To `exclusive`, `requires` and `wrap`, an empty list is not given.
    call.test(EMPTY, list, list.value);
    listPlace = list;
    checkWhole(slot, call, list, list.value);
  } else if (
    call.isLong &&
    count > 0 &&
    (wholeType.test || !call.canWait || !call.hasChecked(start, start + count))
  ) {
    // Only by its own place can a value share the check that placing it may have started.
    listPlace = call.sliceIf(type.test ? type : ANY, start, given as unknown[]) || undefined;
    const list = listPlace ?? given;
    checkWhole(
      slot,
      call,
      list as Place,
      list,
      type.test && (listPlace ? ACCEPTED : wholeType.check(list)),
    );
  } else checkEach(slot, call, given as unknown[], wholeType.members, (index) => start + index);
  return faultIn(slot) ?? checkCount(parameter, slot.input as unknown[], call, listPlace);
}

/** The fault in a slot's result, if it has one. */
export function faultIn({
  parameter,
  given,
  input = parameter.default,
  result,
}: Slot): Fault | undefined {
  if (!isRefusal(result)) return undefined;
  const { kind, wholeType } = parameter;
  if (kind !== "extras" || result.status === "failed")
    return refusalFault(parameter, wholeType, input, result);
  const { parts } = result.value;
  const index = parts.findIndex(isRefusal);
  const [key, value] = (given as Extra[])[index]!;
  return withinParameter(parameter, faultOf(wholeType, value, parts[index] as Refusal), key);
}

/** The results for some values, up to the first refusal. */
export function checkValues(type: TypeNode, values: readonly unknown[], mode: Mode): CheckResult[] {
  const results: CheckResult[] = [];
  for (const value of values) {
    const result = type.check(value, mode);
    results.push(result);
    if (isRefusal(result)) break;
  }
  return results;
}

function checkGiven(slot: Slot, call: Call): Fault | undefined {
  const { parameter, given, key, start } = slot;
  const { kind, type, bound } = parameter;
  const place = key ?? (bound === undefined ? start : parameter);
  if (kind === "rest") return checkRest(slot, call, place);
  if (kind === "extras") {
    const entries = (given ?? []) as Extra[];
    const values = entries.map(([, value]) => value);
    // However many there are, open extras are one effect.
    const ready =
      slot.isOpen && isEffect(type)
        ? call.effect(() => checkValues(type, values, call.mode))
        : undefined;
    checkEach(slot, call, values, [type], (index) => entries[index]![0], ready);
  } else if (isConstant(parameter, bound) && (type.test || !call.canWait)) {
    // `partial` has checked it, and had nothing to wait for.
    slot.input = bound;
  } else if (given !== undefined) checkWhole(slot, call, place, given);
  else if (slot.isOpen && isEffect(type)) call.skipEffect();
  return faultIn(slot);
}

/** Checks what a slot was given, and sets its input and result. */
export function checkSlot(slot: Slot, call: Call): Fault | undefined {
  if (!slot.isOpen || !call.tracer) return checkGiven(slot, call);
  call.tracer.checkedOpen(slot.parameter);
  return call.untraced(() => checkGiven(slot, call));
}

/** Checks the default of a slot that was given nothing, if a call has to. */
export function checkDefault(slot: Slot, call: Call): Fault | undefined {
  const { parameter } = slot;
  const { defaultType } = parameter;
  if (!defaultType) return undefined;
  if (slot.isOpen) call.tracer?.checkedDefault(parameter);
  if (slot.input !== undefined) {
    if (slot.isOpen) call.skipEffect();
    return undefined;
  }
  const check = () => call.check(parameter, defaultType, parameter, undefined);
  slot.result = slot.isOpen ? call.untraced(check) : check();
  slot.origin = [defaultType, parameter, slot.result];
  return faultIn(slot);
}
