import { Fault } from "../faults/fault.ts";
import type { Constraint } from "../signature/declaration.ts";
import { peek } from "../values/objects.ts";
import type { Slot } from "./slot.ts";

/** A rest is given if it has a value. */
export function isGiven({ parameter, given, input = given }: Slot): boolean {
  return given !== undefined && !(parameter.kind === "rest" && peek(input, "length") === 0);
}

export function findConflict(
  constraints: readonly Constraint[],
  slots: readonly Slot[],
): Fault | undefined {
  for (const { kind, names, indexes } of constraints) {
    const given = names.filter((_, at) => isGiven(slots[indexes[at]!]!));
    if (kind === "exclusive" && given.length > 1)
      return new Fault("conflict", [given[1]!], { kind, names: given });
    if (kind === "requires" && given[0] === names[0] && given.length < names.length) {
      const lacking = names.filter((name) => !given.includes(name));
      return new Fault("conflict", [names[0]!], { kind, names: lacking });
    }
  }
  return undefined;
}
