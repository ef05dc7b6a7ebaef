import type { Parameter } from "../signature/declaration.ts";
import { breaksLimit, isRefusal, type Refusal } from "../types/check-result.ts";
import { type TypeNode, testedType } from "../types/type.ts";
import { memoize } from "../values/memoize.ts";
import type { Call } from "./call.ts";
import { isEffect } from "./trace.ts";

/** As a guard of the type, it is known to fail for a value of another `typeof`. */
const outOfRangeFor = /* @__PURE__ */ memoize((type: TypeNode) => {
  const isOutOfRange = (value: unknown) => breaksLimit(type.check(value));
  return testedType("guard", "", isOutOfRange, [type]);
});

/** The refusal of an argument that is not of a type at all. One that only breaks a limit is meant for it. */
export function wrongTypeAt(
  call: Call,
  parameter: Parameter,
  type: TypeNode,
  position: number,
): Refusal | undefined {
  const result = call.check(parameter, type, position, call.args[position]);
  if (!isRefusal(result)) return undefined;
  // A route knows no more of a test than whether it passes.
  if (type.isLimited && !isEffect(type)) call.testAt(outOfRangeFor(type), position);
  return breaksLimit(result) ? undefined : result;
}
