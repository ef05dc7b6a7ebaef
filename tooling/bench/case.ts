/** One operation. `turn` counts the calls, so that the engine cannot fold the inputs away. */
export type Operation = (turn: number) => unknown;

/** Sets one contender up. It runs in a process of its own, so it imports what it needs itself. */
export type Contender = () => Promise<Operation>;

/** Holds when the time of `ours`, over that of `peer`, is at most `atMost`. */
export interface Target {
  readonly ours: string;
  readonly peer: string;
  readonly atMost: number;
}

/** One row of a table. */
export interface Case {
  readonly name: string;
  /** How many values or calls one operation handles. Times are divided by it. */
  readonly units: number;
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets?: readonly Target[];
  /** Without it, the Node that runs the benchmark. */
  readonly runtime?: "bun";
  readonly nodeFlags?: readonly string[];
  /** Python statement on the array `x`, for native NumPy. */
  readonly numpy?: { readonly statement: string; readonly values: () => Float64Array };
  /** Also report how much the process grew while it ran. */
  readonly reportsMemory?: boolean;
}

export interface Suite {
  readonly title: string;
  readonly cases: readonly Case[];
}

export interface Measurement {
  readonly nanoseconds: number;
  readonly extraMegabytes: number;
}
