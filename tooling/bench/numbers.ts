import type * as Variadic from "@variadic/core";
import type { Case, Contender, Suite, Target } from "./case.ts";
import { DATA, type Data, uniform, withGaps } from "./data.ts";

type Api = Omit<typeof Variadic, "fn" | "overload" | "builder" | "partial">;
type Call = (api: Api, values: Iterable<number>) => unknown;
type Peer = () => Promise<(values: number[]) => unknown>;

const MILLION = 1_000_000;

function loopSum(values: number[]): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}

function loopMax(values: number[]): number {
  let greatest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index]! > greatest) greatest = values[index]!;
  }
  return greatest;
}

const d3 = () => import("d3-array");
const simple = () => import("simple-statistics");

const PEERS = {
  sum: {
    loop: async () => loopSum,
    dsumkbn: async () => {
      const { default: dsumkbn } = await import("@stdlib/blas-ext-base-dsumkbn");
      return (values) => dsumkbn(values.length, values as unknown as Float64Array, 1);
    },
    "d3 fsum": async () => (await d3()).fsum,
    "simple-statistics": async () => (await simple()).sum,
  },
  max: {
    loop: async () => loopMax,
    d3: async () => (await d3()).max,
    "simple-statistics": async () => (await simple()).max,
  },
  variance: {
    d3: async () => (await d3()).variance,
    "simple-statistics": async () => (await simple()).sampleVariance,
  },
  median: {
    d3: async () => (await d3()).median,
    "simple-statistics": async () => (await simple()).median,
  },
} satisfies Record<string, Record<string, Peer>>;

type Name = keyof typeof PEERS;

const TARGETS: Record<Name, Target[]> = {
  sum: [
    { ours: "wasm", peer: "loop", atMost: 1.1 },
    { ours: "wasm", peer: "dsumkbn", atMost: 1 / 1.5 },
    { ours: "core", peer: "d3 fsum", atMost: 1 / 5 },
  ],
  max: [{ ours: "wasm", peer: "loop", atMost: 1 / 3 }],
  variance: [{ ours: "wasm", peer: "simple-statistics", atMost: 1 / 2 }],
  median: [{ ours: "wasm", peer: "simple-statistics", atMost: 1 / 3 }],
};

function ours(call: Call, make: () => Iterable<number>): { wasm: Contender; core: Contender } {
  const on = (load: () => Promise<Api>) => async () => {
    const [api, values] = [await load(), make()];
    return () => call(api, values);
  };
  return { wasm: on(() => import("@variadic/wasm")), core: on(() => import("@variadic/core")) };
}

function byName(name: Name): Call {
  return (api, values) => api[name](values);
}

function peersOf(name: Name, make: () => Data): Record<string, Contender> {
  const entries = Object.entries<Peer>(PEERS[name]).map(([label, load]): [string, Contender] => [
    label,
    async () => {
      const [peer, values] = [await load(), make() as number[]];
      return () => peer(values);
    },
  ]);
  return Object.fromEntries(entries);
}

function onEachKindOfData(name: Name): Suite {
  const cases = Object.entries(DATA).map(([kind, create]): Case => {
    const make = () => create(MILLION);
    const contenders = { ...ours(byName(name), make), ...peersOf(name, make) };
    return {
      name: kind,
      units: MILLION,
      contenders,
      targets: kind === "uniform" ? TARGETS[name] : [],
    };
  });
  return { title: `\`${name}\` of a million values, ns a value`, cases };
}

function pinned(name: Name): Case {
  return {
    name,
    units: MILLION,
    contenders: {
      wasm: async () => {
        const api = await import("@variadic/wasm");
        const values = api.pin(uniform(MILLION));
        return () => api[name](values);
      },
      "numpy-ts": async () => {
        const np = await import("numpy-ts");
        const values = np.array(Array.from(uniform(MILLION)));
        const compute: (array: typeof values) => unknown = np[name];
        return () => compute(values);
      },
    },
    numpy: {
      statement: `np.${name === "variance" ? "var" : name}(x)`,
      values: () => uniform(MILLION),
    },
    targets: name === "sum" ? [] : [{ ours: "wasm", peer: "numpy-ts", atMost: 1 }],
  };
}

function other(
  name: string,
  call: Call,
  make: () => Iterable<number> = () => uniform(MILLION),
): Case {
  return { name, units: MILLION, contenders: ours(call, make) };
}

function atSize(name: Name, length: number): Case {
  return {
    name: `${name}, ${length.toLocaleString("en")}`,
    units: length,
    contenders: ours(byName(name), () => uniform(length)),
    targets: [{ ours: "wasm", peer: "core", atMost: 1.1 }],
  };
}

function ofThree(name: "sum" | "max"): Case {
  const values = uniform(1026);
  const variadic = async () => {
    const compute = (await import("@variadic/wasm"))[name];
    return (turn: number) =>
      compute(values[turn & 1023]!, values[(turn & 1023) + 1]!, values[(turn & 1023) + 2]!);
  };
  const peer = async () => {
    const compute: (three: number[]) => unknown = (await d3())[name === "sum" ? "fsum" : "max"];
    return (turn: number) =>
      compute([values[turn & 1023]!, values[(turn & 1023) + 1]!, values[(turn & 1023) + 2]!]);
  };
  const targets = [{ ours: "variadic", peer: "d3", atMost: 1 }];
  return { name: `${name}(a, b, c)`, units: 1, contenders: { variadic, d3: peer }, targets };
}

function atScale(name: Name, millions: number): Case {
  const { wasm } = ours(byName(name), () => uniform(millions * MILLION));
  return {
    name: `${name}, ${millions} million`,
    units: millions * MILLION,
    contenders: { wasm },
    reportsMemory: true,
  };
}

const NAMES = Object.keys(PEERS) as Name[];
const SIZES = [1, 10, 100, 300, 1000, 100_000, 10 * MILLION];
const skipping: Call = (api, values) => api.sum(values, { skipMissing: true });

export const NUMBER_SUITES: Record<string, Suite> = {
  ...Object.fromEntries(NAMES.map((name) => [name, onEachKindOfData(name)])),
  pinned: { title: "A million resident values, ns a value", cases: NAMES.map(pinned) },
  others: {
    title: "Other functions on a million values, ns a value",
    cases: [
      ...(["mean", "extent", "argmax", "norm", "product", "summary", "histogram"] as const).map(
        (name) => other(name, (api, values) => api[name](values)),
      ),
      other("dot", (api, values) => api.dot(values, values)),
      other("quantile, three", (api, values) => api.quantile(values, { p: [0.5, 0.9, 0.99] })),
      other("polynomial, degree 7", (api, values) =>
        api.polynomial(1, 2, 3, 4, 5, 6, 7, 8)(values),
      ),
      other("sum, 10% NaN skipped", skipping, () => withGaps(MILLION)),
      other("sum, 10% null skipped", skipping, () =>
        Array.from(withGaps(MILLION), (value) => (Number.isNaN(value) ? null : value) as number),
      ),
    ],
  },
  three: { title: "Three numbers, ns a call", cases: [ofThree("sum"), ofThree("max")] },
  sizes: {
    title: "By size, ns a value",
    cases: NAMES.flatMap((name) =>
      SIZES.map((size) => atSize(name, name === "variance" ? Math.max(2, size) : size)),
    ),
  },
  scale: {
    title: "Very large inputs, ns a value, and the growth of the process",
    cases: NAMES.flatMap((name) => [10, 100].map((millions) => atScale(name, millions))),
  },
};
