// The arguments that a route gives a wrapped function.

import type { Plan } from "../binding/plan.ts";
import type { Slot } from "../binding/slot.ts";
import { argumentsOf, optionsOf } from "../binding/wrapped.ts";
import { isPositional, type Parameter } from "../signature/declaration.ts";
import type { Fields } from "../values/objects.ts";
import { sparseObject } from "./branches.ts";
import type { Expression } from "./expression.ts";
import { isNever } from "./implies.ts";

/** Whether the body gets a value for it in every call. */
export function isSure({ type, isRequired, default: fallback, derive }: Parameter): boolean {
  const isFilled = isRequired || fallback !== undefined || !!derive;
  return isFilled && (isNever("undefined", type) || (type.plain && !derive));
}

/** The arguments of a wrapped function, unless their count depends on the values that are `unsure`. */
export function layOut(
  plan: Plan,
  slots: readonly Slot[],
  record: Fields,
  hadOptions: boolean,
  unsure: ReadonlySet<string>,
): unknown[] | undefined {
  const named = slots.filter(({ parameter }) => !isPositional(parameter));
  const extras = named.find(({ parameter, isOpen }) => isOpen && parameter.kind === "extras");
  if (extras && named.length > 1) return undefined;
  const options = extras ? undefined : optionsOf(plan, record);
  const keys = Object.keys(options ?? {});
  const sure = new Set(keys.filter((key) => !unsure.has(key)));
  const mayOmit = plan.asWritten?.needsOptions === false && !hadOptions;
  if (mayOmit && sure.size === 0 && (extras || keys.length > 0)) return undefined;
  const object = extras
    ? (record[extras.parameter.name] as Expression)
    : sure.size < keys.length
      ? sparseObject(options!, sure)
      : options;
  const args = argumentsOf(plan, record, hadOptions, object);
  const endsUnsure = slots.some(
    ({ parameter: { kind, name } }) =>
      kind === "param" && unsure.has(name) && record[name] === args.at(-1),
  );
  return endsUnsure ? undefined : args;
}
