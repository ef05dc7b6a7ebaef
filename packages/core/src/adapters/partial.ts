import { planWith } from "../binding/asynchronous.ts";
import { findConflict } from "../binding/constraints.ts";
import type { Fault } from "../binding/fault.ts";
import { isSpread, refuseValues } from "../binding/markers.ts";
import { placeNames } from "../binding/names.ts";
import { readSlot } from "../binding/read-slot.ts";
import { refuseCall } from "../binding/record.ts";
import { emptySlot } from "../binding/slot.ts";
import { implement } from "../functions/callable.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import { Steps } from "../functions/fn.ts";
import type { Declared, IsNever, Traits } from "../functions/type-level/declared.ts";
import type { Callable, Described, Fn } from "../functions/type-level/fn.ts";
import type { NamesOf, Settable, ValueOf } from "../functions/type-level/names.ts";
import type { Continued, Only, Signature } from "../functions/type-level/signature.ts";
import { isList, isPlainObject } from "../values/objects.ts";

type Presets<Ps extends readonly Declared[]> = {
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
export function partial<Ps extends readonly Declared[], Result, Given extends Presets<Ps>>(
  f: Callable<Ps, Result>,
  values: Only<Given, Presets<Ps>>,
): Fn<Without<Ps, Given>, Result>;
export function partial<
  Ps extends readonly Declared[],
  Given extends Presets<Ps>,
  Outcome = unknown,
>(
  f: Continued<Ps, Outcome> | Described<Ps>,
  values: Only<Given, Presets<Ps>>,
): Signature<Without<Ps, Given>, Outcome>;
export function partial(target: unknown, values: unknown): unknown {
  const { declaration, body, wrapped } = singleDefinitionOf(target, "partial");
  if (!isPlainObject(values)) return refuseValues(partial, "an object of names", values);
  // Extras stay open to every call, so only declared names can be fixed.
  const plan = { ...planWith(declaration), extrasIndex: -1 };
  const slots = plan.parameters.map(emptySlot);
  let fault: Fault | undefined = placeNames(plan, slots, values, "all");

  for (const slot of slots) {
    if (slot.key === undefined) continue;
    const list = isSpread(slot.given) ? slot.given.content : slot.given;
    if (slot.parameter.kind === "rest" && (isList(list) || list !== slot.given)) {
      slot.given = [...(list as Iterable<unknown>)];
    }
    fault ??= readSlot(slot);
  }
  const exclusions = plan.constraints.filter(({ kind }) => kind === "exclusive");
  fault ??= findConflict({ ...plan, constraints: exclusions }, slots);
  if (fault) refuseCall(declaration, partial, fault);

  const parameters = declaration.parameters.map((parameter, index) => ({
    ...parameter,
    bound: slots[index]!.given,
  }));
  const narrowed = { ...declaration, parameters };
  return body ? implement({ declaration: narrowed, body, wrapped }) : new Steps(narrowed);
}
