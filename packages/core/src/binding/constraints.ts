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

export function findConflict(
  constraints: readonly Constraint[],
  slots: readonly Slot[],
): Fault | undefined {
  for (const { kind, indexes } of constraints) {
    const all = indexes.map((index) => slots[index]!);
    const given = all.filter(isGiven);
    if (kind === "exclusive" && given.length > 1) return conflict(kind, given[1]!, given);
    if (kind === "requires" && given[0] === all[0] && given.length < all.length)
      return conflict(
        kind,
        all[0]!,
        all.filter((slot) => !isGiven(slot)),
      );
  }
  return undefined;
}
