// The step `skipByType`: an optional parameter that refuses an argument passes it on to the next.

import { Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import { parameterText } from "../signature/text.ts";
import { breaksLimit, isRefusal, type Refusal } from "../types/check-result.ts";
import { soleOfKind } from "../types/mismatch.ts";
import { type TypeNode, testedType } from "../types/type.ts";
import { memoize } from "../values/memoize.ts";
import type { Call } from "./call.ts";
import { refusalFault, type Slot } from "./slot.ts";
import { isEffect } from "./trace.ts";

/** A parameter that refused the argument at hand. */
export type Skipped = [parameter: Parameter, refusal: Refusal];

/** As a guard of the type, it is known to fail for a value of another `typeof`. */
const outOfRangeFor = /* @__PURE__ */ memoize((type: TypeNode) => {
  const isOutOfRange = (value: unknown) => breaksLimit(type.check(value));
  return testedType("guard", "", isOutOfRange, [type]);
});

/**
 * Whether a parameter refuses the argument in its place, and so joins `skipped`. A required one or a rest
 * is asked only about what others have refused, so that the error can name them all. One whose limit
 * the argument breaks keeps it.
 */
export function refuses({ parameter, start }: Slot, call: Call, skipped: Skipped[]): boolean {
  const { kind, type, wholeType, isRequired } = parameter;
  const isRest = kind === "rest";
  if ((isRest || isRequired) && skipped.length === 0) return false;
  const own = isRest ? wholeType.members[0]! : type;
  const result = call.check(parameter, own, start, call.args[start]);
  if (!isRefusal(result)) return false;
  // A route knows no more of a test than whether it passes.
  if (own.isLimited && !isEffect(own)) call.testAt(outOfRangeFor(own), start);
  return !breaksLimit(result) && skipped.push([parameter, result]) > 0;
}

/** The fault of an argument that nothing takes. */
export function untakenFault(skipped: Skipped[], value: unknown): Fault {
  const types = skipped.map(([{ type }]) => type);
  const meant = skipped[skipped.length === 1 ? 0 : soleOfKind(types, value)];
  if (meant) return refusalFault(meant[0], meant[0].type, value, meant[1]);
  const texts = skipped.map(([parameter]) => parameterText(parameter));
  return new Fault("type", [], { kind: "untaken", skipped: texts, value });
}
