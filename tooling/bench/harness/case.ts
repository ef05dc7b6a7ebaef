/** One operation. `turn` counts the calls, so that the engine cannot fold the inputs away. */
export type Operation = (turn: number) => unknown;

/** Sets one contender up. It runs in a process of its own, so it imports what it needs itself. */
export type Contender = () => Promise<Operation>;

/** Holds when the time of `ours`, over that of `peer`, is at most `atMost`. With no peer, its own figure has to be. */
export interface Target {
  readonly ours: string;
  /** Of several, the fastest counts. */
  readonly peer: string | readonly string[];
  readonly atMost: number;
  /** In a grid, the limit for the geometric mean of the cell's column. */
  readonly meanAtMost?: number;
}

export type Runtime = "node 24" | "bun" | "chromium";

/** Which calls in a new process are timed. With "none", the operation gives the figure itself. */
export type Timing = "warm" | "first" | "2 to 10" | "none";

/** A TypeScript module that is built and bundled before any contender runs. */
export interface Program {
  readonly source: string;
  /** What writes its checks. */
  readonly generator?: "variadic" | "variadic --standalone" | "typia";
  /** For each bundle by its name, what it exports of the module, such as `*` or `{ a }`. */
  readonly bundles: Readonly<Record<string, string>>;
}

/** One row of a table. */
export interface Case {
  readonly name: string;
  /** How many values or calls one operation handles. Times are divided by it. */
  readonly units: number;
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets?: readonly Target[];
  /** Without it, the Node that runs the benchmark. */
  readonly runtime?: Runtime | undefined;
  /** For the contenders that are not to be timed warm. */
  readonly timings?: Readonly<Record<string, Timing>>;
  /** Its operations give promises, and each is awaited. */
  readonly isAsync?: boolean;
  /** Below 1, it is timed for that share of the usual time. For the many cells of a grid. */
  readonly effort?: number;
  /** The cases of one program share a process for each contender. */
  readonly program?: string;
  /** In a grid, the cases of a column have a mean of their own. */
  readonly column?: string;
  readonly nodeFlags?: readonly string[];
  /** Peers in Python: statements on the array `x`, by their labels. Only what follows the last `; ` is timed. */
  readonly python?:
    | { readonly statements: Record<string, string>; readonly values: () => Float64Array }
    | undefined;
  /** Also report how much the process grew while it ran. */
  readonly reportsMemory?: boolean;
}

export interface Suite {
  readonly title: string;
  /** Whether it helps a user to choose, and so stands in `docs/benchmarks.md`. */
  readonly isPublished?: boolean;
  /** With these, each run of so many cases is one row, of the ratios of `ours` to `peer`. */
  readonly columns?: readonly string[];
  /** Each target is a cell of a grid, and only their geometric mean and the worst are reported. */
  readonly isGrid?: boolean;
  readonly cases: readonly Case[];
  readonly programs?: readonly Program[];
}

export interface Measurement {
  readonly nanoseconds: number;
  readonly extraMegabytes: number;
}
