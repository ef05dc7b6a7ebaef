import { callWithNames } from "../binding/call.ts";
import { checkSlot } from "../binding/check-slot.ts";
import { findConflict } from "../binding/constraints.ts";
import { catchFault } from "../binding/match.ts";
import { placeNames } from "../binding/names.ts";
import { noticesOf } from "../binding/notices.ts";
import { planOf, refuseCall } from "../binding/plan.ts";
import { inGroups } from "../binding/rest.ts";
import { emptySlot, typedAmong } from "../binding/slot.ts";
import { announce } from "../faults/deprecation.ts";
import { refuseValues } from "../faults/error.ts";
import { implement } from "../functions/callable.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import { stepsFrom } from "../functions/fn.ts";
import type { Declared, IsNever, Traits } from "../functions/type-level/declared.ts";
import type { Callable, Described, Fn } from "../functions/type-level/fn.ts";
import type { NamesOf, Settable, ValueOf } from "../functions/type-level/names.ts";
import type { Continued, Only, Signature } from "../functions/type-level/signature.ts";
import { takingInstances } from "../types/check-result.ts";
import { isPlainObject } from "../values/objects.ts";

type Bindable<Ps extends readonly Declared[]> = {
  readonly [P in Settable<Ps> as NamesOf<P>]?: ValueOf<P>;
};
type Fix<P extends Declared, Keys> =
  IsNever<NamesOf<P> & Keys> extends true
    ? P
    : Declared<
        "fixed",
        P["name"],
        P["out"],
        never,
        Traits<false, never, true> & { was: P["kind"] }
      >;
type Without<Ps extends readonly Declared[], Given> = {
  [Index in keyof Ps]: Fix<Ps[Index], keyof Given>;
};

/**
 * Fixes some parameters. The result's signature lacks them, and the values are checked at once.
 *
 * @example
 * const local = partial(connect, { host: "localhost" });
 */
export function partial<Ps extends readonly Declared[], Result, Given extends Bindable<Ps>>(
  f: Callable<Ps, Result>,
  values: Only<Given, Bindable<Ps>>,
): Fn<Without<Ps, Given>, Result>;
export function partial<
  Ps extends readonly Declared[],
  Given extends Bindable<Ps>,
  Outcome = unknown,
>(
  f: Continued<Ps, Outcome> | Described<Ps>,
  values: Only<Given, Bindable<Ps>>,
): Signature<Without<Ps, Given>, Outcome>;
export function partial(f: unknown, values: unknown): unknown {
  const { declaration, calleeFor, warned } = singleDefinitionOf(f, "partial");
  // Extras stay open to every call, so only declared names can be fixed.
  const plan = { ...planOf(declaration), extrasIndex: -1 };
  if (!isPlainObject(values))
    return refuseValues(partial, "an object of names", values, plan.secrecy);
  const slots = plan.parameters.map(emptySlot);
  const call = callWithNames(values, plan.isAsync);
  call.mode = takingInstances(call.mode);
  let fault = placeNames(plan, slots, call, "all", call.names());
  for (const slot of slots)
    if (slot.key !== undefined) fault ??= catchFault(() => checkSlot(slot, call));
  const exclusions = plan.constraints.filter(({ kind }) => kind === "exclusive");
  fault ??= findConflict(exclusions, slots);
  if (fault) refuseCall(plan, partial, typedAmong(fault, slots));
  announce(noticesOf({ plan, slots }, warned));

  const parameters = slots.map(({ parameter, given, input = given }) => ({
    ...parameter,
    // A rest's input is a copy of its own. In groups, it is read back as the same values.
    bound:
      parameter.kind === "rest" && input !== given
        ? inGroups(parameter.type, input as unknown[])
        : given,
  }));
  const narrowed = { ...declaration, parameters };
  return calleeFor ? implement({ declaration: narrowed, calleeFor, warned }) : stepsFrom(narrowed);
}
