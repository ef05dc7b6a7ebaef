import { peek } from "../values/objects.ts";
import { quote } from "../values/preview.ts";
import { Fault } from "./fault.ts";
import type { Plan } from "./plan.ts";
import type { Slot } from "./slot.ts";

/** A rest is given if it has a value. */
export function isGiven({ parameter, given, input = given }: Slot): boolean {
  return given !== undefined && !(parameter.kind === "rest" && peek(input, "length") === 0);
}

export function findConflict({ constraints }: Plan, slots: readonly Slot[]): Fault | undefined {
  for (const { kind, names } of constraints) {
    const given = names.filter((name) =>
      isGiven(slots.find((slot) => slot.parameter.name === name)!),
    );
    if (kind === "exclusive" && given.length > 1) {
      const reason = () => `${given.map(quote).join(" and ")} cannot be given together`;
      return new Fault("conflict", given[1], reason);
    }
    if (kind === "requires" && given[0] === names[0] && given.length < names.length) {
      const lacking = names.filter((name) => !given.includes(name));
      const reason = () => `${quote(names[0]!)} requires ${lacking.map(quote).join(" and ")}`;
      return new Fault("conflict", names[0], reason);
    }
  }
  return undefined;
}
