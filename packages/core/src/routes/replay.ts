// The second tier: plain loops, before a function is hot and wherever no code can be generated.

import { evaluate, type Registers } from "./expression.ts";
import type { Route } from "./route.ts";

/** `registers` has the call, and gets the route's values. */
export function holds({ conditions }: Route, registers: Registers): boolean {
  for (const { value, type, passes } of conditions) {
    const actual = evaluate(value, registers);
    if ((type ? type.test(actual) : !!actual) !== passes) return false;
  }
  return true;
}

export function follow({ result, checkResult }: Route, registers: Registers): unknown {
  return checkResult ? checkResult(result.compute(registers)) : result.compute(registers);
}
