export const SIZES = [10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

export const CONTENDERS = [
  { id: "wasm", label: "@variadic/wasm", colour: "var(--accent)" },
  { id: "core", label: "@variadic/core", colour: "var(--good)" },
  { id: "loop", label: "Plain loop", colour: "var(--muted)" },
  { id: "d3-sum", label: "d3-array sum", colour: "var(--keyword)" },
  { id: "d3-fsum", label: "d3-array fsum", colour: "var(--warm)" },
] as const;

export const CHECKERS = [
  { id: "hand", label: "By hand", colour: "var(--muted)" },
  { id: "variadic", label: "Variadic", colour: "var(--accent)" },
  { id: "zod", label: "Compiled zod", colour: "var(--keyword)" },
] as const;

export type ContenderId = (typeof CONTENDERS)[number]["id"];
export type CheckerId = (typeof CHECKERS)[number]["id"];

export interface CallTrial {
  readonly id: CheckerId;
}

export interface SumTrial {
  readonly id: ContenderId;
  readonly size: number;
}

export const TRIALS: readonly (CallTrial | SumTrial)[] = [
  ...CHECKERS.map(({ id }) => ({ id })),
  ...SIZES.flatMap((size) => CONTENDERS.map(({ id }) => ({ id, size }))),
];

export interface CallTiming extends CallTrial {
  readonly nanoseconds: number;
}

export interface SumTiming extends SumTrial {
  readonly nanoseconds: number;
  readonly isExact: boolean;
  /** For the WASM package: what it ran on. */
  readonly backend: string | undefined;
}

export type Timing = CallTiming | SumTiming;
