import { isAbsent } from "../signature/declaration.ts";
import { cycleOf } from "../types/composites.ts";
import { isList, sliceOf } from "../values/objects.ts";
import type { Show } from "../values/preview.ts";
import { type Call, isWritten } from "./call.ts";
import { Fault } from "./fault.ts";
import type { Plan } from "./plan.ts";
import { isListOfGroups } from "./rest.ts";
import { duplicateFault, type Slot } from "./slot.ts";

/** Sets how many of the `spare` arguments from `slot.start` a rest takes. */
function takeRun(plan: Plan, slot: Slot, call: Call, spare: number): void {
  const { values } = call;
  const { start, parameter } = slot;
  const cycle = cycleOf(parameter.type);
  const later = plan.rests.slice(plan.rests.indexOf(parameter) + 1);
  const opensRun = (value: unknown) => cycle[0]!.accepts(value);
  const first = values[start];

  if (isList(first) && isWritten(call, start) && !opensRun(first)) {
    // With other rests to come, the first value of the array says whose it is.
    slot.whole =
      later.length === 0
        ? spare === 1
        : !later.some(({ type }) => type.accepts(first)) &&
          (first.length === 0 || opensRun(first[0]) || isListOfGroups(parameter.type, first));
  }
  if (slot.whole) slot.count = 1;
  else if (later.length === 0) slot.count = spare;
  else {
    while (slot.count < spare && opensRun(values[start + slot.count])) {
      slot.count = Math.min(spare, slot.count + cycle.length);
    }
  }
}

/** Shares out the first `count` values. Names are placed first, as they free the late positions. */
export function placePositions(
  plan: Plan,
  slots: Slot[],
  call: Call,
  count: number,
): Fault | undefined {
  const { values } = call;
  const { positions } = plan;
  let spare = count - plan.requiredCount;
  let namedLate = 0;
  if (call.names) {
    for (const { index, late } of positions) {
      if (late && slots[index]!.key !== undefined) namedLate++;
    }
  }
  // A late parameter that has a name keeps its position only if the argument has nowhere else to go.
  let unclaimed = plan.rests.length > 0 ? 0 : count - positions.length + namedLate;
  spare += namedLate;

  let next = 0;
  for (let place = 0; place < positions.length && next < count; place++) {
    const { parameter, index, late } = positions[place]!;
    const slot = slots[index]!;
    slot.start = next;
    if (parameter.kind === "rest") {
      if (spare > 0) takeRun(plan, slot, call, spare);
    } else if (late && slot.key !== undefined) {
      slot.count = unclaimed-- > 0 ? 1 : 0;
    } else {
      slot.count = parameter.required || spare > 0 ? 1 : 0;
    }
    if (slot.count === 0) continue;
    if (!parameter.required) spare -= slot.count;
    next += slot.count;

    const isRun = parameter.kind === "rest" && !slot.whole;
    const value = isRun ? sliceOf(values, slot.start, next) : values[slot.start];
    if (isAbsent(parameter, value)) continue;
    if (slot.key !== undefined) return duplicateFault(parameter.name);
    slot.given = value;
  }

  while (next < count && values[next] === undefined) next++;
  return next === count || plan.ignoresSurplus
    ? undefined
    : surplusFault(plan, count, values[next]);
}

function surplusFault({ positions }: Plan, count: number, surplus: unknown): Fault {
  const reason = (show: Show) =>
    `expected at most ${positions.length} by position, got ${count}: ${show(surplus)} is surplus`;
  return new Fault("surplus", undefined, reason);
}
