// The step `asWritten`: a wrapped function gets the caller's own arguments, as if nothing stood in between.

import { Fault } from "../faults/fault.ts";
import { type Declaration, isPositional, type Parameter } from "../signature/declaration.ts";
import { NUMBER } from "../types/primitives.ts";
import type { TypeNode } from "../types/type.ts";
import { type Fields, sliceOf } from "../values/objects.ts";
import type { Call } from "./call.ts";
import type { Match } from "./match.ts";
import { arityOf, type Plan } from "./plan.ts";
import type { Slot } from "./slot.ts";
import { LIST } from "./trace.ts";
import { argumentsOf } from "./wrapped.ts";

/** Whether the body could have the caller's value in place of the type's output. */
function keepsValue({ plain, kind, members, subject }: TypeNode): boolean {
  if (plain) return true;
  if (kind !== "shape") return !/^(convert|schema|group)$/.test(kind) && members.every(keepsValue);
  const shape = subject as Declaration;
  const isRenaming = shape.parameters.some(
    ({ aliases, formerly }) => aliases.length + formerly.length > 0,
  );
  return !isRenaming && keepsValues(shape);
}

function keepsValues({ asWritten, parameters }: Declaration): boolean {
  const isKept = ({ type, derive, nullIsAbsent, bound }: Parameter) =>
    !derive && !nullIsAbsent && bound === undefined && keepsValue(type);
  return !!asWritten && parameters.every(isKept);
}

function isInPlace({ parameter, key, start, count, whole }: Slot, plan: Plan): boolean {
  if (!isPositional(parameter)) return key === undefined || key === parameter.name;
  return count === 0 || (!whole && plan.positionals[start]?.parameter === parameter);
}

/** How many of the caller's arguments go on as they are, or `undefined` if they have to be laid out anew. */
export function writtenCount(
  { plan, slots, hasOptionsObject }: Match,
  call: Call,
): number | undefined {
  const { asWritten } = plan;
  if (!asWritten || call.marker || !keepsValues(plan)) return undefined;
  if (!slots.every((slot) => isInPlace(slot, plan))) return undefined;
  const areOptionsInPlace = hasOptionsObject
    ? call.count === arityOf(plan)
    : !(plan.takesOptions && asWritten.needsOptions);
  if (!areOptionsInPlace) return undefined;
  return asWritten.keepsSurplus ? call.args.length : Math.min(call.count, arityOf(plan));
}

/** What the wrapped function gets from a call. */
export function writtenArguments(match: Match, call: Call, record: Fields): unknown[] {
  const count = writtenCount(match, call);
  if (count !== undefined) return sliceOf(call.args, 0, count);
  return argumentsOf(match.plan, record, match.hasOptionsObject);
}

/** As those of `map` and `reduce` do. */
function endsInIndexAndList(call: Call): boolean {
  const { count } = call;
  return count > 2 && call.testAt(LIST, count - 1) && call.testAt(NUMBER, count - 2);
}

/**
 * Among overloads, a surplus argument looks like a wrong one for a longer overload. So it is taken for
 * surplus only where there is no such overload, or where the function serves as a callback.
 */
function bindWithSurplus(
  plans: readonly Plan[],
  call: Call,
  bind: () => Match | Fault,
): Match | Fault {
  const { count } = call;
  const first = bind();
  if (!(first instanceof Fault) || first.isFinal) return first;
  const arities = [...new Set(plans.map(arityOf))].sort((a, b) => b - a);
  if (count <= arities[0]! && !endsInIndexAndList(call)) return first;
  for (const arity of arities.filter((each) => each < count)) {
    call.count = arity;
    const shorter = bind();
    if (!(shorter instanceof Fault)) return shorter;
  }
  call.count = count;
  return first;
}

/** Binds a call whose arguments keep their places. The options need not be last, as surplus may follow them. */
export function bindInPlace(
  plans: readonly Plan[],
  call: Call,
  bind: () => Match | Fault,
): Match | Fault {
  if (call.marker) return bind();
  if (plans.every(({ asWritten }) => asWritten!.overloadOf))
    return bindWithSurplus(plans, call, bind);
  if (plans.length === 1 && plans[0]!.ignoresSurplus)
    call.count = Math.min(call.count, arityOf(plans[0]!));
  return bind();
}
