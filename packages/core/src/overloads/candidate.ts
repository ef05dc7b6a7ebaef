import { isGiven } from "../binding/constraints.ts";
import type { Match } from "../binding/match.ts";
import type { Extra } from "../binding/names.ts";
import type { Slot } from "../binding/slot.ts";
import { arrayType, cycleOf } from "../types/array.ts";
import { converts } from "../types/check-result.ts";
import { ANY, OBJECT } from "../types/primitives.ts";
import type { TypeNode } from "../types/type.ts";

/** Positional arguments up to `end`, whose types repeat `cycle`. No cycle: none was given. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly cycle: readonly TypeNode[] | undefined;
}

/** An overload that binds the call, with what the choice looks at. */
export interface Candidate {
  readonly match: Match;
  /** 0: no rest or conversion. 1: no rest. 2: the others. */
  readonly tier: number;
  /** It needs a default or a conversion, or drops an argument. */
  readonly needsHelp: boolean;
  readonly runs: readonly Run[];
  readonly typeByName: ReadonlyMap<string, TypeNode>;
}

/** The type of one argument: of a convertible parameter, the side that took it. */
function typeTaken(slot: Slot): TypeNode {
  const { kind, type } = slot.parameter;
  if (kind === "rest") return arrayType([type]);
  return type.kind === "convert" ? type.members[Number(converts(slot.result))]! : type;
}

export function toCandidate(match: Match, argumentCount: number): Candidate {
  const runs: Run[] = [];
  const typeByName = new Map<string, TypeNode>();
  let end = 0;
  let needsDefault = false;
  for (const slot of match.slots) {
    const { parameter, start, count, key } = slot;
    const { kind, type } = parameter;
    if (kind === "extras") {
      for (const [name] of (slot.given ?? []) as Extra[]) typeByName.set(name, type);
    } else if (kind !== "rest" && !isGiven(slot)) needsDefault = true;
    if (key !== undefined) typeByName.set(key, typeTaken(slot));
    if (count === 0) continue;
    end = start + count;
    const cycle = kind === "rest" && !slot.whole ? cycleOf(type) : [typeTaken(slot)];
    runs.push({
      start,
      end,
      cycle: key === undefined && slot.given !== undefined ? cycle : undefined,
    });
  }

  const valueCount = argumentCount - Number(match.hasOptionsObject);
  const ignoresSurplus = end < valueCount && match.plan.ignoresSurplus;
  runs.push({ start: end, end: valueCount, cycle: ignoresSurplus ? [ANY] : undefined });
  runs.push({ start: valueCount, end: argumentCount, cycle: [OBJECT] });

  const hasConversion = match.slots.some(({ result }) => converts(result));
  const tier = match.plan.rests.length > 0 ? 2 : Number(hasConversion);
  return {
    match,
    tier,
    needsHelp: needsDefault || hasConversion || ignoresSurplus,
    runs,
    typeByName,
  };
}
