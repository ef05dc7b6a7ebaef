export const SIZES = [10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

export const CONTENDERS = [
  { id: "wasm", label: "@variadic/wasm", colour: "var(--accent)" },
  { id: "core", label: "@variadic/core", colour: "var(--good)" },
  { id: "loop", label: "Plain loop", colour: "var(--muted)" },
  { id: "d3-sum", label: "d3-array sum", colour: "var(--keyword)" },
  { id: "d3-fsum", label: "d3-array fsum", colour: "var(--warm)" },
] as const;

export type ContenderId = (typeof CONTENDERS)[number]["id"];

export interface Trial {
  readonly id: ContenderId;
  readonly size: number;
}

export interface Timing extends Trial {
  readonly nanoseconds: number;
  readonly isExact: boolean;
  /** For the WASM package: what it ran on. */
  readonly backend: string | undefined;
}
