import { Fault } from "../faults/fault.ts";
import type { Constraint } from "../signature/declaration.ts";
import { peek } from "../values/objects.ts";
import type { Slot } from "./slot.ts";

/** A rest is given if it has a value. */
export function isGiven({ parameter, given, input = given }: Slot): boolean {
  return given !== undefined && !(parameter.kind === "rest" && peek(input, "length") === 0);
}

function conflict(kind: Constraint["kind"], { parameter }: Slot, among: readonly Slot[]): Fault {
  const names = among.map((slot) => slot.key ?? slot.parameter.name);
  return new Fault("conflict", [parameter.name], { kind, names });
}

/** Whether a rule is broken, by which of its names are given. */
export function breaks(kind: Constraint["kind"], areGiven: readonly boolean[]): boolean {
  if (kind === "exclusive") return areGiven.indexOf(true) !== areGiven.lastIndexOf(true);
  return areGiven[0]! && areGiven.includes(false);
}

export function findConflict(
  constraints: readonly Constraint[],
  slots: readonly Slot[],
): Fault | undefined {
  for (const { kind, indexes } of constraints) {
    const all = indexes.map((index) => slots[index]!);
    if (!breaks(kind, all.map(isGiven))) continue;
    const among = all.filter((slot) => isGiven(slot) === (kind === "exclusive"));
    return conflict(kind, kind === "exclusive" ? among[1]! : all[0]!, among);
  }
  return undefined;
}
