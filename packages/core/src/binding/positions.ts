import type { Parameter } from "../signature/declaration.ts";
import { cycleOf, guardType } from "../types/composites.ts";
import { sliceOf } from "../values/objects.ts";
import type { Show } from "../values/preview.ts";
import { type Call, fitsAt, isWritten } from "./call.ts";
import { Fault } from "./fault.ts";
import type { Plan, Position } from "./plan.ts";
import { LIST, NULL, UNDEFINED } from "./question.ts";
import { isListOfGroups } from "./rest.ts";
import { duplicateFault, type Slot } from "./slot.ts";

/** Sets how many of the `spare` arguments from `slot.start` a rest takes. */
function takeRun(plan: Plan, slot: Slot, call: Call, spare: number): void {
  const { start, parameter } = slot;
  const cycle = cycleOf(parameter.type);
  const opener = cycle[0]!;
  const later = plan.rests.slice(plan.rests.indexOf(parameter) + 1);

  if (isWritten(call, start) && fitsAt(call, LIST, start) && !fitsAt(call, opener, start)) {
    // With other rests to come, the first value of the array says whose it is.
    const isOurs = (list: ArrayLike<unknown>) =>
      !later.some(({ type }) => type.accepts(list)) &&
      (list.length === 0 || opener.accepts(list[0]) || isListOfGroups(parameter.type, list));
    slot.whole =
      later.length === 0
        ? spare === 1
        : fitsAt(call, guardType("", isOurs as () => boolean, LIST), start);
  }
  if (slot.whole) slot.count = 1;
  else if (later.length === 0) slot.count = spare;
  else {
    while (slot.count < spare && fitsAt(call, opener, start + slot.count)) {
      slot.count = Math.min(spare, slot.count + cycle.length);
    }
  }
}

function isAbsentAt(call: Call, { nullIsAbsent }: Parameter, position: number): boolean {
  return fitsAt(call, UNDEFINED, position) || (nullIsAbsent && fitsAt(call, NULL, position));
}

/**
 * The positions that `count` arguments can take. A trailing required parameter that was given by name
 * gives its position up, unless an argument would then have nowhere to go.
 */
function openPositions({ positions, rests }: Plan, slots: Slot[], count: number): Position[] {
  const freed = positions.filter(
    ({ index, isTrailing }) => isTrailing && slots[index]!.key !== undefined,
  );
  if (rests.length === 0) freed.splice(0, count - (positions.length - freed.length));
  return positions.filter((position) => !freed.includes(position));
}

/** Shares out the first `count` arguments, from left to right. The names are already placed. */
export function placePositions(
  plan: Plan,
  slots: Slot[],
  call: Call,
  count: number,
): Fault | undefined {
  const { values } = call;
  const positions = call.marker ? openPositions(plan, slots, count) : plan.positions;
  const requiredCount = plan.requiredCount - (plan.positions.length - positions.length);
  // What the required parameters leave for the optional ones and the rests.
  let spare = count - requiredCount;
  let next = 0;
  for (let turn = 0; turn < positions.length && next < count; turn++) {
    const { parameter, index } = positions[turn]!;
    const slot = slots[index]!;
    slot.start = next;
    if (parameter.kind !== "rest") slot.count = parameter.required || spare > 0 ? 1 : 0;
    else if (spare > 0) takeRun(plan, slot, call, spare);
    if (slot.count === 0) continue;
    if (!parameter.required) spare -= slot.count;
    next += slot.count;

    const isRest = parameter.kind === "rest";
    if (!isRest && isAbsentAt(call, parameter, slot.start)) continue;
    if (slot.key !== undefined) return duplicateFault(parameter.name);
    slot.given = isRest && !slot.whole ? sliceOf(values, slot.start, next) : values[slot.start];
  }

  while (next < count && fitsAt(call, UNDEFINED, next)) next++;
  return next === count || plan.ignoresSurplus
    ? undefined
    : surplusFault(plan, count, values[next]);
}

function surplusFault({ positions }: Plan, count: number, surplus: unknown): Fault {
  const reason = (show: Show) =>
    `expected at most ${positions.length} by position, got ${count}: ${show(surplus)} is surplus`;
  return new Fault("surplus", undefined, reason);
}
