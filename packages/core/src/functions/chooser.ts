import { type Matcher, matcherOf } from "../binding/match.ts";
import type { Plan } from "../binding/plan.ts";
import { type Settles, settlesByKind } from "../routes/prune.ts";

/** How a function or an overload set picks its signature. */
export interface Chooser {
  readonly plans: readonly Plan[];
  readonly match: Matcher;
  readonly settles: Settles;
}

export type Choose = (plans: readonly Plan[]) => Chooser;

export function chooserOf([plan]: readonly Plan[]): Chooser {
  return { plans: [plan!], match: matcherOf(plan!), settles: settlesByKind };
}
