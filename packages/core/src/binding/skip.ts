// The step `skipByType`: an optional parameter that refuses an argument passes it on to the next.

import { Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import { parameterText } from "../signature/text.ts";
import type { Refusal } from "../types/check-result.ts";
import { soleOfKind } from "../types/mismatch.ts";
import type { Call } from "./call.ts";
import { wrongTypeAt } from "./limits.ts";
import { refusalFault, type Slot } from "./slot.ts";

/** A parameter that refused the argument at hand. */
export type Skipped = [parameter: Parameter, refusal: Refusal];

/**
 * Whether a parameter refuses the argument in its place, and so joins `skipped`. A required one or a rest
 * is asked only about what others have refused, so that the error can name them all. One whose limit
 * the argument breaks keeps it.
 */
export function refuses({ parameter, start }: Slot, call: Call, skipped: Skipped[]): boolean {
  const { kind, type, wholeType, isRequired } = parameter;
  const isRest = kind === "rest";
  if ((isRest || isRequired) && skipped.length === 0) return false;
  const refusal = wrongTypeAt(call, parameter, isRest ? wholeType.members[0]! : type, start);
  if (refusal) skipped.push([parameter, refusal]);
  return !!refusal;
}

/** The fault of an argument that nothing takes. */
export function untakenFault(skipped: Skipped[], value: unknown): Fault {
  const types = skipped.map(([{ type }]) => type);
  const meant = skipped[skipped.length === 1 ? 0 : soleOfKind(types, value)];
  if (meant) return refusalFault(meant[0], meant[0].type, value, meant[1]);
  const texts = skipped.map(([parameter]) => parameterText(parameter));
  return new Fault("type", [], { kind: "untaken", skipped: texts, value });
}
