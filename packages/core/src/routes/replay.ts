// The second tier: plain loops, before a function is hot and wherever no code can be generated.

import { evaluate, type Registers } from "./expression.ts";
import type { Route } from "./route.ts";

function holds({ conditions }: Route, registers: Registers): boolean {
  for (const { value, type, passes } of conditions) {
    const actual = evaluate(value, registers);
    if ((type ? type.test(actual) : !!actual) !== passes) return false;
  }
  return true;
}

/** The first route that the call can take. `registers` has the call, and gets that route's values. */
export function findRoute(
  routes: readonly Route[],
  count: number,
  registers: Registers,
): Route | undefined {
  for (const route of routes)
    if ((route.count === count || route.count < 0) && holds(route, registers)) return route;
  return undefined;
}

export function follow({ result, checkResult }: Route, registers: Registers): unknown {
  return checkResult ? checkResult(result.compute(registers)) : result.compute(registers);
}
