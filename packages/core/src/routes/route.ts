import type { ResultCheck } from "../binding/returns.ts";
import type { TestedType } from "../types/type.ts";
import type { Expression } from "./expression.ts";

/** The value, or with a type its test of the value, has to be `passes`. The run of an effect is always true. */
export interface Condition {
  readonly value: Expression;
  readonly type: TestedType | undefined;
  readonly passes: boolean;
}

export function condition(value: Expression, passes = true, type?: TestedType): Condition {
  return { value, type, passes };
}

/** What the interpreter did with one call, in a form that does the same for every call like it. */
export interface Route {
  /** The count of arguments, or -1 for a route of long calls. */
  readonly count: number;
  /** The checks, and then the conversions and `derive`. */
  readonly conditions: readonly Condition[];
  readonly result: Expression;
  readonly checkResult: ResultCheck | undefined;
  /** How often it was replayed. */
  hits: number;
}
