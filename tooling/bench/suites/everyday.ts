// The arrays that programs mostly hold: plain, short or narrow, and met for the first time.

import type { Case, Contender, Suite } from "../harness/case.ts";
import { DATA, plainArray, uniform, withGaps } from "./data.ts";
import {
  type Call,
  d3,
  duel,
  loopMax,
  loopSum,
  MILLION,
  ours,
  type Peer,
  simple,
  theirs,
} from "./number-peers.ts";

type Name = "sum" | "mean" | "max" | "median" | "stddev";
type Compute = (values: number[]) => unknown;

const PLAIN_PEERS = {
  "simple-statistics": (name: Name) => async () => (await simple())[name as "sum"],
  d3: (name: Name) => async () => (await d3())[name === "stddev" ? "deviation" : name],
};

const ourFunction =
  (name: Name, from: "wasm" | "core"): Peer =>
  async () =>
    (await (from === "wasm" ? import("@variadic/wasm") : import("@variadic/core")))[name];

/** Short arrays take turns, or the processor would learn the branches of the only one. */
function inTurn(load: Peer, length: number): Contender {
  return async () => {
    const count = length < MILLION ? 64 : 1;
    const [compute, all] = [await load(), plainArray(count * length)];
    const arrays = Array.from({ length: count }, (_, index) =>
      all.slice(index * length, (index + 1) * length),
    );
    return (turn) => compute(arrays[turn & (count - 1)]!);
  };
}

export function onPlainArray(
  name: Name,
  length: number,
  peer: keyof typeof PLAIN_PEERS,
  atMost?: number,
): Case {
  const contenders = {
    wasm: inTurn(ourFunction(name, "wasm"), length),
    core: inTurn(ourFunction(name, "core"), length),
    [peer]: inTurn(PLAIN_PEERS[peer](name), length),
  };
  return duel(`\`${name}\` of ${length.toLocaleString("en")}`, length, contenders, atMost);
}

function passEveryLayout(compute: Compute): void {
  const doubles = () => JSON.parse(JSON.stringify(plainArray(10_000))) as number[];
  const filled = (value: number) => new Array<number>(10_000).fill(value);
  const boxed = (array: unknown[]) => Object.assign(array, { 0: "" }).fill(1, 0, 1) as number[];
  const integers = doubles().map((_, index) => index);
  const layouts = [
    integers,
    filled(1),
    doubles(),
    filled(0.5),
    boxed(doubles()),
    boxed(filled(0.5)),
  ];
  for (let turn = 0; turn < 100; turn++)
    [...layouts, Object.freeze(doubles()) as number[]].forEach((array) => void compute(array));
}

function afterEveryLayout(): Case {
  const spoilt =
    (load: Peer): Contender =>
    async () => {
      const [compute, values] = [await load(), plainArray(MILLION)];
      passEveryLayout(compute);
      return () => compute(values);
    };
  return duel("`sum` of 1,000,000, after arrays of every layout", MILLION, {
    wasm: spoilt(ourFunction("sum", "wasm")),
    core: spoilt(ourFunction("sum", "core")),
    "simple-statistics": spoilt(PLAIN_PEERS["simple-statistics"]("sum")),
    loop: spoilt(async () => loopSum),
  });
}

export function besideLoop(name: "sum" | "max", kind: string, atMost?: number): Case {
  const make = () => DATA[kind]!(MILLION);
  const loop = theirs(async () => (name === "sum" ? loopSum : loopMax), make);
  const label = `\`${name}\`, ${kind === "uniform" ? "Float64Array" : kind}`;
  return duel(label, MILLION, { ...ours((api, values) => api[name](values), make), loop }, atMost);
}

function countBytes(values: number[]): Uint32Array {
  const counts = new Uint32Array(256);
  for (let index = 0; index < values.length; index++) counts[values[index]!]!++;
  return counts;
}

function byteHistogram(): Case {
  const make = () => DATA.Uint8Array!(MILLION);
  const call: Call = (api, values) => api.histogram(values, { bins: 256 });
  return duel(
    "`histogram`, Uint8Array in 256 bins",
    MILLION,
    { ...ours(call, make), loop: theirs(async () => countBytes, make) },
    1,
  );
}

function loopDot(a: Float32Array, b: Float32Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index]! * b[index]!;
  return total;
}

function embeddings(): Case {
  const on =
    (load: () => Promise<typeof loopDot>): Contender =>
    async () => {
      const [dot, all] = [await load(), Float32Array.from(uniform(16 * 768))];
      const vectors = Array.from({ length: 16 }, (_, index) =>
        all.slice(768 * index, 768 * (index + 1)),
      );
      return (turn) => dot(vectors[turn & 15]!, vectors[(turn + 1) & 15]!);
    };
  const contenders = {
    wasm: on(async () => (await import("@variadic/wasm")).dot),
    core: on(async () => (await import("@variadic/core")).dot),
    loop: on(async () => loopDot),
  };
  return duel("`dot`, two Float32Arrays of 768", 768, contenders, 0.8);
}

function ofFewValues(): Case[] {
  const [x, y] = [plainArray(1026), plainArray(192)];
  const vectors = Array.from({ length: 64 }, (_, index) => y.slice(3 * index, 3 * index + 3));
  const onNumbers = (load: () => Promise<(a: number, b: number) => number>) => async () => {
    const norm = await load();
    return (turn: number) => norm(x[turn & 1023]!, x[(turn & 1023) + 1]!);
  };
  const onVectors = (load: () => Promise<(a: never, b: never) => number>) => async () => {
    const dot = await load();
    return (turn: number) => dot(vectors[turn & 63] as never, vectors[(turn + 1) & 63] as never);
  };
  const packages = { wasm: () => import("@variadic/wasm"), core: () => import("@variadic/core") };
  const both = (on: typeof onNumbers | typeof onVectors, name: "norm" | "dot") => ({
    wasm: on(async () => (await packages.wasm())[name] as never),
    core: on(async () => (await packages.core())[name] as never),
  });
  return [
    duel(
      "`norm(x, y)`, beside `Math.hypot`",
      2,
      { ...both(onNumbers, "norm"), peer: onNumbers(async () => Math.hypot) },
      2,
    ),
    duel(
      "`dot` of three",
      3,
      { ...both(onVectors, "dot"), loop: onVectors(async () => loopDot) },
      12,
    ),
  ];
}

function skipping(
  name: "sum" | "max" | "variance" | "norm" | "median" | "dot",
  Kind: Float32ArrayConstructor | Float64ArrayConstructor,
): Case {
  const on = (skipMissing: boolean) =>
    ours(
      (api, values) =>
        name === "dot"
          ? api.dot(values, values, { skipMissing })
          : api[name](values, { skipMissing }),
      () => new Kind(skipMissing ? withGaps(MILLION) : uniform(MILLION)),
    ).wasm;
  return duel(
    `\`${name}\`, ${Kind.name}`,
    MILLION,
    { "10% skipped": on(true), plain: on(false) },
    2,
  );
}

function firstCalls(): Case[] {
  const make = () => uniform(MILLION);
  const sum = ours((api, values) => api.sum(values), make);
  const { wasm } = ours((api, values) => api.variance(values), make);
  return [
    {
      ...duel("The first `sum`", MILLION, { ...sum, loop: theirs(async () => loopSum, make) }, 2),
      timings: { wasm: "first", core: "first", loop: "first" },
    },
    {
      ...duel("`variance`, calls 2 to 10", MILLION, { wasm, "wasm, warm": wasm }, 1.3),
      timings: { wasm: "2 to 10" },
    },
  ];
}

export const EVERYDAY_SUITES: Record<string, Suite> = {
  plain: {
    title: "A `number[]`, ns a value",
    cases: [
      onPlainArray("sum", 10, "d3", 1),
      onPlainArray("max", 10, "d3", 1),
      onPlainArray("stddev", 10, "d3", 1.5),
      onPlainArray("median", 10, "simple-statistics", 1.5),
      ...(["sum", "mean", "median"] as const).flatMap((name) =>
        [100, 1000].map((length) => onPlainArray(name, length, "simple-statistics", 1.5)),
      ),
      onPlainArray("sum", MILLION, "simple-statistics", 0.9),
      onPlainArray("max", MILLION, "simple-statistics", 1.1),
      afterEveryLayout(),
      ...ofFewValues(),
    ],
  },
  narrow: {
    title: "Typed arrays of each width, ns a value",
    cases: [
      besideLoop("sum", "uniform", 0.5),
      besideLoop("sum", "Float32Array", 0.5),
      besideLoop("sum", "Int32Array", 0.2),
      besideLoop("sum", "Uint8Array", 0.1),
      besideLoop("max", "uniform", 0.33),
      besideLoop("max", "Float32Array", 0.2),
      byteHistogram(),
      embeddings(),
    ],
  },
  skipping: {
    title: "`skipMissing` on a million values, ns a value",
    cases: (["sum", "max", "variance", "norm", "median", "dot"] as const).flatMap((name) =>
      [Float64Array, Float32Array].map((Kind) => skipping(name, Kind)),
    ),
  },
  first: {
    title: "A million values in a new process, ns a value",
    cases: firstCalls(),
  },
};
