import type { Explanation } from "@variadic/core";

export interface Program {
  readonly declaration: string;
  readonly calls: string;
  /** Where the compiler has written the declaration. */
  readonly compiled?: Compiled | undefined;
}

export type Part = "declaration" | "calls";

export interface Compiled {
  /** The module that the output imports. */
  readonly source: string;
  /** The default output, from which a tool's schema is made. */
  readonly declared: string;
}

/** What one statement of the calls did, in one of its turns. */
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
  /** How many more of each there were. */
  readonly cut?: { readonly outcomes: number; readonly logs: number };
  /** Of the compiled functions, as text. */
  readonly schemas?: string | undefined;
  /** Whether the program, or a result, still waits for a promise. */
  readonly isWaiting?: boolean;
  /** What stopped the program before its end, or went wrong after it. */
  readonly problem?: string | undefined;
}

export function hasFailed({ state }: Outcome): boolean {
  return state === "threw" || state === "rejected";
}
