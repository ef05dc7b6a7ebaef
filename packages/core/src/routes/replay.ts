// The second tier: plain loops, before a function is hot and wherever no code can be generated.

import { evaluate, type Registers } from "./expression.ts";
import type { Condition, Route } from "./route.ts";

/** The first route that the call can take. `registers` has the call, and gets that route's values. */
export function findRoute(
  routes: readonly Route[],
  count: number,
  registers: Registers,
): Route | undefined {
  const holds = ({ value, type, passes }: Condition) => {
    const actual = evaluate(value, registers);
    return (type ? type.test(actual) : !!actual) === passes;
  };
  return routes.find(
    (route) => (route.count === count || route.count < 0) && route.conditions.every(holds),
  );
}

export function follow({ result, checkResult }: Route, registers: Registers): unknown {
  return checkResult ? checkResult(result.compute(registers)) : result.compute(registers);
}
