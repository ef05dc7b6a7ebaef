import type { Case, Contender, Suite, Target } from "../harness/case.ts";
import { DATA, type Data, uniform, withGaps } from "./data.ts";
import {
  type Call,
  d3,
  loopMax,
  loopSum,
  MILLION,
  ours,
  type Peer,
  simple,
  theirs,
} from "./number-peers.ts";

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

function byName(name: Name): Call {
  return (api, values) => api[name](values);
}

function peersOf(name: Name, make: () => Data): Record<string, Contender> {
  const entries = Object.entries<Peer>(PEERS[name]).map(([label, load]) => [
    label,
    theirs(load, make),
  ]);
  return Object.fromEntries(entries);
}

function onData(name: Name, kind: string, label = kind): Case {
  const make = () => DATA[kind]!(MILLION);
  const contenders = { ...ours(byName(name), make), ...peersOf(name, make) };
  return {
    name: label,
    units: MILLION,
    contenders,
    targets: kind === "uniform" ? TARGETS[name] : [],
  };
}

function onEachKindOfData(name: Name): Suite {
  const cases = Object.keys(DATA).map((kind) => onData(name, kind));
  return { title: `\`${name}\` of a million values, ns a value`, cases };
}

function pinned(name: Name, kind = "uniform"): Case {
  const isDoubles = kind === "uniform";
  const make = () => DATA[kind]!(MILLION) as Float64Array;
  const dtype = (isDoubles ? "float64" : kind.replace("Array", "").toLowerCase()) as "float64";
  const atMost = isDoubles ? name !== "sum" && 1 : 1.2;
  return {
    name: isDoubles ? name : `${name}, ${kind}`,
    units: MILLION,
    // numpy-ts does not support Node 20.
    runtime: "node 24",
    contenders: {
      wasm: async () => {
        const api = await import("@variadic/wasm");
        const values = api.pin(make());
        return () => api[name](values);
      },
      "numpy-ts": async () => {
        const np = await import("numpy-ts");
        const values = np.array(Array.from(make()), dtype);
        const compute: (array: typeof values) => unknown = np[name];
        return () => compute(values);
      },
    },
    python: isDoubles
      ? { statements: { NumPy: `np.${name === "variance" ? "var" : name}(x)` }, values: make }
      : undefined,
    targets: atMost ? [{ ours: "wasm", peer: "numpy-ts", atMost }] : [],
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
  large: {
    title: "A Float64Array of a million, ns a value",
    cases: [
      ...NAMES.map((name) => onData(name, "uniform", `\`${name}\``)),
      onData("sum", "1e-300 to 1e300", "`sum`, at its worst"),
      onData("median", "zeros and ones", "`median`, at its worst"),
    ],
  },
  ...Object.fromEntries(NAMES.map((name) => [name, onEachKindOfData(name)])),
  pinned: {
    title: "A million pinned values, on Node 24, ns a value",
    cases: [
      ...NAMES.map((name) => pinned(name)),
      pinned("sum", "Int32Array"),
      pinned("max", "Float32Array"),
      pinned("max", "Uint8Array"),
    ],
  },
  others: {
    title: "Other functions on a million values, ns a value",
    cases: [
      ...(["mean", "extent", "argmax", "norm", "product", "summary", "histogram"] as const).map(
        (name) => other(name, (api, values) => api[name](values)),
      ),
      other("dot", (api, values) => api.dot(values, values)),
      other(
        "mean with weights",
        (api, values) => api.mean(values, { weights: values }),
        () => uniform(MILLION).map(Math.abs),
      ),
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
