import type { Explanation } from "@variadic/core";

export interface Program {
  readonly declaration: string;
  readonly calls: string;
}

/** What one statement of the calls did. */
export interface Outcome {
  readonly code: string;
  readonly threw: boolean;
  /** The result, or the error. */
  readonly text: string;
  /** One for each declared function that the statement called itself. */
  readonly explanations: readonly Explanation[];
}

export interface Run {
  readonly outcomes: readonly Outcome[];
  readonly logs: readonly string[];
  /** What stopped the program before its end. */
  readonly problem?: string;
}
