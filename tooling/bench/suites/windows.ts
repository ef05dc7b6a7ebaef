// `rolling` and `cumsum` on a million values. The peer is inexact, and has to make its result too.

import type { Case, Suite } from "../harness/case.ts";
import { DATA, normal, randomWalk, uniform, withGaps } from "./data.ts";
import { type Api, type Make, MILLION, ours, theirs } from "./number-peers.ts";
import { twoHeaps } from "./two-heaps.ts";

/** The limit on our time over the peer's. The core may take three times as long. */
const LIMITS = { sum: 1.5, mean: 2.5, min: 1.5, max: 1.5, variance: 7, stddev: 7, cumsum: 2 };
type Work = keyof typeof LIMITS;
const WORKS = Object.keys(LIMITS) as Work[];

function runningSum(values: number[], window: number): Float64Array {
  const sums = new Float64Array(values.length - window + 1);
  let total = 0;
  for (let index = 0; index < window - 1; index++) total += values[index]!;
  for (let index = 0; index < sums.length; index++) {
    total += values[index + window - 1]!;
    sums[index] = total;
    total -= values[index]!;
  }
  return sums;
}

function cumulativeSum(values: number[]): Float64Array {
  const sums = new Float64Array(values.length);
  for (let index = 0, total = 0; index < sums.length; index++) {
    total += values[index]!;
    sums[index] = total;
  }
  return sums;
}

/** The peer does not look for gaps, so they cost it nothing. */
function caseOf(name: string, of: Work, window: number, make: Make, skipMissing = false): Case {
  const contenders = {
    ...ours(
      (api, values) =>
        of === "cumsum"
          ? api.cumsum(values, { skipMissing })
          : api.rolling(values, { window, of, skipMissing }),
      make,
    ),
    loop: theirs(
      async () => (of === "cumsum" ? cumulativeSum : (values) => runningSum(values, window)),
      make,
    ),
  };
  const targets = [
    { ours: "wasm", peer: "loop", atMost: LIMITS[of] },
    { ours: "core", peer: "loop", atMost: 3 * LIMITS[of] },
  ];
  return { name, units: MILLION, contenders, targets };
}

const labelOf = (of: Work) => (of === "cumsum" ? "`cumsum`" : `\`rolling\` ${of}`);

function pythonFor(of: Work): Record<string, string> {
  const short = { variance: "var", stddev: "std" }[of as string] ?? of;
  const pandas = "import pandas; s = pandas.Series(x); s.";
  const polars = "import polars; s = polars.Series(x); s.";
  if (of === "cumsum") return { pandas: `${pandas}cumsum()`, polars: `${polars}cum_sum()` };
  return {
    pandas: `${pandas}rolling(100).${short}()`,
    polars: `${polars}rolling_${short}(100)`,
    bottleneck: `import bottleneck; bottleneck.move_${short}(x, 100)`,
  };
}

const doubles = () => uniform(MILLION);
const prices = () => DATA.prices!(MILLION);

function meanOfPlainPrices(): Case {
  const item = caseOf("`rolling` mean of prices in a `number[]`", "mean", 100, () => [...prices()]);
  return {
    ...item,
    targets: item.targets!.map((target) => ({ ...target, atMost: 1.2 * target.atMost })),
  };
}

/** The slow path takes so long that a tenth of the values has to do. */
function atItsWorst(of: Work, window: number): Case {
  const length = MILLION / 10;
  const item = caseOf(`${labelOf(of)}, at its worst`, of, window, () =>
    DATA["1e-300 to 1e300"]!(length),
  );
  return { ...item, units: length, targets: [] };
}

const GRID_DATA: Record<string, Make> = {
  "uniform values": doubles,
  "normal values": () => normal(MILLION),
  prices,
  "a random walk": () => randomWalk(MILLION),
  "1% missing": () => withGaps(MILLION, 0.01),
};

function gridCases(data: string, make: Make): Case[] {
  // The least value and the variance run the code of their neighbours.
  return (["sum", "mean", "max", "stddev", "cumsum"] as const).flatMap((of) =>
    (of === "cumsum" ? [0] : [2, 100, 5000, 100_000]).map((window) => {
      const name = `${labelOf(of)}${window ? ` of ${window.toLocaleString("en")}` : ""}, ${data}`;
      const item = caseOf(name, of, window, make, data === "1% missing");
      return { ...item, effort: 0.1, program: data, column: labelOf(of) };
    }),
  );
}

const ORDERS: Record<string, () => Float64Array> = {
  uniform: doubles,
  "a random walk": () => randomWalk(MILLION),
  sorted: () => doubles().sort(),
  constant: () => new Float64Array(MILLION).fill(0.5),
  "two values": () => doubles().map(Math.sign),
};

function quantileCase(data: string, p: number, window: number): Case {
  const make = ORDERS[data]!;
  const limit = data === "uniform" || data === "a random walk" ? 1 : Infinity;
  const statements = {
    pandas: `import pandas; s = pandas.Series(x); s.rolling(${window}).${p === 0.5 ? "median()" : `quantile(${p})`}`,
    polars: `import polars; s = polars.Series(x); s.rolling_quantile(${p}, 'linear', ${window})`,
    ...(p === 0.5 && { bottleneck: `import bottleneck; bottleneck.move_median(x, ${window})` }),
  };
  return {
    name: `${p === 0.5 ? "Median" : "p95"} of ${window.toLocaleString("en")}, ${data}`,
    units: MILLION,
    effort: 0.2,
    program: data,
    contenders: {
      ...ours((api, values) => api.rolling(values, { window, of: "quantile", p }), make),
      heaps: theirs(async () => (values) => twoHeaps(values, window, p), make),
    },
    python: { statements, values: make },
    targets: [
      { ours: "wasm", peer: "heaps", atMost: 0.6 * limit },
      { ours: "core", peer: "heaps", atMost: 1.5 * limit },
    ],
  };
}

/** The inputs take turns, or the processor would learn the branches of the only one. */
function shortCase(length: number, atMost: number): Case {
  const all = [...uniform(64 * length)];
  const inputs = Array.from({ length: 64 }, (_, at) => all.slice(at * length, (at + 1) * length));
  const calling = (load: () => Promise<Api>) => async () => {
    const { rolling } = await load();
    return (turn: number) => rolling(inputs[turn & 63]!, { window: 5, of: "sum" });
  };
  return {
    name: `\`rolling\` sum of ${length} values`,
    units: length,
    contenders: {
      wasm: calling(() => import("@variadic/wasm")),
      core: calling(() => import("@variadic/core")),
      loop: async () => (turn) => runningSum(inputs[turn & 63]!, 5),
    },
    targets: ["wasm", "core"].map((own) => ({ ours: own, peer: "loop", atMost })),
  };
}

export const WINDOW_SUITES: Record<string, Suite> = {
  windows: {
    title: "Windows of 100 and running sums over a million values, ns a value",
    cases: [
      ...WORKS.map((of) => ({
        ...caseOf(labelOf(of), of, 100, doubles),
        python: { statements: pythonFor(of), values: doubles },
      })),
      meanOfPlainPrices(),
      atItsWorst("sum", 2),
      atItsWorst("mean", 100),
      atItsWorst("stddev", 2),
      atItsWorst("cumsum", 0),
    ],
  },
  "short-windows": {
    title: "Windows of 5 over a short input, ns a value",
    cases: [shortCase(10, 8), shortCase(100, 3)],
  },
  "rolling-quantiles": {
    title: "Rolling quantiles of a million values, ns a value",
    isPublished: true,
    cases: Object.keys(ORDERS).flatMap((data) =>
      [0.5, 0.95].flatMap((p) => [5, 101, 10_001].map((window) => quantileCase(data, p, window))),
    ),
  },
  "window-grid": {
    title: "Windows, beside an inexact running sum",
    isPublished: true,
    isGrid: true,
    cases: Object.entries(GRID_DATA).flatMap(([data, make]) => gridCases(data, make)),
  },
};
