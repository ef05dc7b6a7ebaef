import type { Fault } from "../faults/fault.ts";
import { keepsPlaces, type Parameter } from "../signature/declaration.ts";
import { isRejected, type Mode } from "../types/check-result.ts";
import { guardType } from "../types/guard.ts";
import type { TypeNode } from "../types/type.ts";
import { sliceOf } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { duplicateFault, surplusFault } from "./faults.ts";
import { wrongTypeAt } from "./limits.ts";
import type { Plan, Position } from "./plan.ts";
import { isListOfGroups } from "./rest.ts";
import { refuses, type Skipped, untakenFault } from "./skip.ts";
import type { Slot } from "./slot.ts";
import { LIST, NULL, UNDEFINED } from "./trace.ts";

/** With other rests to come, the first value of an array says whose it is. */
function listFor({ type, wholeType }: Parameter, mode: Mode): TypeNode {
  const isOurs = (list: ArrayLike<unknown>) =>
    list.length === 0 ||
    !isRejected(wholeType.members[0]!.check(list[0], mode)) ||
    isListOfGroups(type, list);
  return guardType("", isOurs, LIST);
}

/** Whether the argument where a rest starts is an array that stands for all of it. */
function isWhole({ parameter, start }: Slot, later: Parameter[], call: Call): boolean {
  const opener = parameter.wholeType.members[0]!;
  const isCandidate = call.testAt(LIST, start) && call.isNotFromSpread(start);
  if (!isCandidate || !wrongTypeAt(call, parameter, opener, start)) return false;
  return (
    later.length === 0 ||
    (!later.some((rest) => call.fitsAt(rest, rest.type, start)) &&
      call.fitsAt(parameter, listFor(parameter, call.mode), start))
  );
}

/** Sets how many of the `spare` arguments from `slot.start` a rest takes. */
function takeRun(rests: Plan["rests"], slot: Slot, call: Call, spare: number): void {
  const { start, parameter } = slot;
  const cycle = parameter.wholeType.members;
  const later = rests.slice(rests.indexOf(parameter) + 1);
  slot.whole = parameter.unpack && (spare === 1 || later.length > 0) && isWhole(slot, later, call);
  if (slot.whole) slot.count = 1;
  else if (later.length === 0) slot.count = spare;
  else slot.count = call.scan(parameter, cycle[0]!, start, start + spare, cycle.length) - start;
}

function isAbsent(slot: Slot, call: Call): boolean {
  slot.gotUndefined = call.testAt(UNDEFINED, slot.start);
  return slot.gotUndefined || (slot.parameter.nullIsAbsent && call.testAt(NULL, slot.start));
}

/**
 * The positions that `count` arguments can take. A trailing required parameter that was given by name
 * gives its position up, unless an argument would then have nowhere to go.
 */
function openPositions({ positionals, rests }: Plan, slots: Slot[], count: number): Position[] {
  const freed = positionals.filter(
    ({ index, isTrailing }) => isTrailing && slots[index]!.key !== undefined,
  );
  if (rests.length === 0) freed.splice(0, count - (positionals.length - freed.length));
  return positionals.filter((position) => !freed.includes(position));
}

/**
 * Shares out the first `count` arguments, from left to right. The names are already placed.
 * Of the rests, only `rests` take any.
 */
export function placePositions(
  plan: Plan,
  slots: Slot[],
  call: Call,
  count: number,
  rests = plan.rests,
): Fault | undefined {
  const { args } = call;
  const positions = call.marker ? openPositions(plan, slots, count) : plan.positionals;
  const requiredCount = plan.requiredCount - (plan.positionals.length - positions.length);
  // What the required parameters leave for the optional ones and the rests.
  let spare = count - requiredCount;
  let next = 0;
  let skipped: Skipped[] = [];
  for (let turn = 0; turn < positions.length && next < count; turn++) {
    const { parameter, index } = positions[turn]!;
    const { kind, isRequired } = parameter;
    const slot = slots[index]!;
    slot.start = next;
    if (kind !== "rest") slot.count = isRequired || spare > 0 || keepsPlaces(plan) ? 1 : 0;
    else if (spare > 0 && rests.includes(parameter)) takeRun(rests, slot, call, spare);
    if (slot.count === 0) continue;
    const isGiven = kind === "rest" || !isAbsent(slot, call);
    if (plan.skipsByType && isGiven && !slot.whole && refuses(slot, call, skipped)) {
      slot.count = 0;
      if (isRequired || kind === "rest") return untakenFault(skipped, args[next]);
      continue;
    }
    skipped = [];
    if (!isRequired) spare -= slot.count;
    next += slot.count;

    if (!isGiven) continue;
    if (slot.key !== undefined) return duplicateFault(parameter.name);
    slot.given =
      kind === "rest" && !slot.whole ? sliceOf(args, slot.start, next) : args[slot.start];
  }

  if (plan.ignoresSurplus) return undefined;
  while (next < count && call.testAt(UNDEFINED, next)) next++;
  if (next === count) return undefined;
  // With a place for each argument, one is left over only because a parameter was skipped.
  const isUntaken = skipped.length > 0 || (plan.skipsByType && count <= positions.length);
  if (isUntaken) return untakenFault(skipped, args[next]);
  return surplusFault(plan.positionals.length, count, args[next]);
}
