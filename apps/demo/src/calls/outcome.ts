import type { Explanation } from "@variadic/core";

export interface Program {
  readonly declaration: string;
  readonly calls: string;
}

/** What one statement of the calls did. */
export interface Outcome {
  readonly code: string;
  /** The last three are for a promise. */
  readonly state: "returned" | "threw" | "pending" | "resolved" | "rejected";
  /** The result, or the error. */
  readonly text: string;
  /** One for each declared function that the statement called itself. */
  readonly explanations: readonly Explanation[];
}

/** What a program has done so far. */
export interface Run {
  readonly outcomes: readonly Outcome[];
  readonly logs: readonly string[];
  /** Whether the program, or a result, still waits for a promise. */
  readonly isWaiting?: boolean;
  /** What stopped the program before its end, or went wrong after it. */
  readonly problem?: string | undefined;
}

export function hasFailed({ state }: Outcome): boolean {
  return state === "threw" || state === "rejected";
}
