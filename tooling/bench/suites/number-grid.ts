// Every function, with each of its options, on every container, at four sizes. One process runs all
// the functions on one container, as a program does, so no loop is tuned to a single call.

import type { Case, Contender, Suite } from "../harness/case.ts";
import { DATA, uniform } from "./data.ts";
import { CALLS, type GridCall, type Peers } from "./number-grid-calls.ts";
import { d3, simple } from "./number-peers.ts";

// biome-ignore lint/suspicious/noExplicitAny: one table serves every container.
type Loose = any;

interface Container {
  readonly of: (values: Float64Array) => Loose;
  /** For the peers that need an index. Its time counts as theirs. */
  readonly toList?: (items: Loose) => number[];
  readonly by?: "x";
  readonly holdsIntegers?: true;
  /** It keeps a value once, so decimal data would change its size. */
  readonly isSet?: true;
}

const xOf = (row: { x: number }) => row.x;

const CONTAINERS: Record<string, Container> = {
  "`number[]`": { of: (values) => JSON.parse(`[${values}]`.replaceAll("NaN", "null")) },
  Float64Array: { of: (values) => values.slice() },
  Float32Array: { of: (values) => Float32Array.from(values) },
  Int32Array: {
    of: (values) => Int32Array.from(values, (value) => 1000 * value),
    holdsIntegers: true,
  },
  Set: { of: (values) => new Set(values), toList: (set) => [...set], isSet: true },
  rows: {
    of: (values) => Array.from(values, (x, id) => ({ id, x, w: 1.5 + (id % 7) })),
    toList: (rows) => rows.map(xOf),
    by: "x",
  },
};

/** The limits on our time over the peer's, for each package: of a size's geometric mean, and of a cell. */
const SIZES = [
  { length: 10, wasm: 2, core: 2, cell: 5 },
  { length: 100, wasm: 1, core: 1.2, cell: 2.5 },
  { length: 1000, wasm: 0.6, core: 1, cell: 2.5 },
  { length: 100_000, wasm: 0.35, core: 0.8, cell: 2.5 },
];

function valuesFor({ options }: GridCall, container: Container, length: number): Float64Array {
  if (options?.decimals && !container.holdsIntegers)
    return DATA.prices!(length).map((price, index) =>
      // Whole numbers are the only prices that a Float32Array holds.
      container === CONTAINERS.Float32Array
        ? Math.round(price)
        : Math.round(100 * price + (container.isSet ? 100_000 * index : 0)) / 100,
    ) as Float64Array;
  const values = uniform(length);
  return options?.skipMissing ? values.map((x, index) => (index % 10 === 7 ? NaN : x)) : values;
}

const made = new Map<string, Loose[]>();

/** Short inputs take turns, or the processor would learn the branches of the only one. */
function inputsFor(call: GridCall, container: Container, length: number): Loose[] {
  const key = [length, !!call.options?.decimals, !!call.options?.skipMissing].join();
  const count = length > 1000 ? 2 : length > 100 ? 16 : 64;
  if (!made.has(key)) {
    const all = valuesFor(call, container, count * length);
    const partAt = (_: unknown, index: number) =>
      container.of(all.subarray(index * length, (index + 1) * length));
    made.set(key, Array.from({ length: count }, partAt));
  }
  return made.get(key)!;
}

const weightsByLength: Record<number, number[]> = {};

function weightsFor(length: number): number[] {
  weightsByLength[length] ??= Array.from({ length }, (_, index) => 1.5 + (index % 7));
  return weightsByLength[length];
}

function contendersFor(call: GridCall, container: Container, length: number): Case["contenders"] {
  const { name, isPair } = call;
  const inTurn = (run: (a: Loose, b: Loose) => unknown) => {
    const inputs = inputsFor(call, container, length);
    const mask = inputs.length - 1;
    return (turn: number) => run(inputs[turn & mask], inputs[(turn + 1) & mask]);
  };
  const ours =
    (load: () => Promise<Loose>): Contender =>
    async () => {
      const f = (await load())[name];
      const options = { ...call.options };
      if (options.weights === true) options.weights = weightsFor(length);
      if (container.by) options.by = container.by;
      const hasOptions = Object.keys(options).length > 0;
      if (isPair) return inTurn(hasOptions ? (a, b) => f(a, b, options) : (a, b) => f(a, b));
      return inTurn(hasOptions ? (a) => f(a, options) : (a) => f(a));
    };
  const theirs =
    (kind: keyof Peers, load: () => Promise<Loose>): Contender =>
    async () => {
      const peer = (call[kind] as Loose)(await load(), weightsFor(length));
      const { toList, by } = container;
      if (kind === "d3") return inTurn(by ? (a) => peer(a, xOf) : (a) => peer(a));
      if (call.isForRows) return inTurn(peer);
      if (!toList) return inTurn(peer);
      return inTurn(isPair ? (a, b) => peer(toList(a), toList(b)) : (a) => peer(toList(a)));
    };
  return {
    wasm: ours(() => import("@variadic/wasm")),
    core: ours(() => import("@variadic/core")),
    ...(call.d3 && { d3: theirs("d3", d3) }),
    ...(call.simple && { "simple-statistics": theirs("simple", simple) }),
    ...(call.loop && { loop: theirs("loop", async () => undefined) }),
  };
}

function labelOf({ name, options = {} }: GridCall): string {
  const parts = Object.entries(options).map(([key, value]) =>
    value === true ? key : `${key}: ${Array.isArray(value) ? `[${value}]` : value}`,
  );
  return `\`${name}\`${parts.length > 0 ? ` with \`${parts.join(", ")}\`` : ""}`;
}

function casesOn(label: string, container: Container): Case[] {
  const calls = CALLS.filter(({ isPair, isForRows }) => (container.by ? !isPair : !isForRows));
  return SIZES.flatMap((size) =>
    calls.map((call): Case => {
      const contenders = contendersFor(call, container, size.length);
      const peers = Object.keys(contenders).slice(2);
      const atMost = size.cell * (call.loop ? 2 : 1);
      return {
        name: `${labelOf(call)}, ${label} of ${size.length.toLocaleString("en")}`,
        units: 1,
        effort: 0.04,
        program: label,
        column: `${size.length.toLocaleString("en")} values`,
        contenders,
        targets: [
          { ours: "wasm", peer: peers, atMost, meanAtMost: size.wasm },
          { ours: "core", peer: peers, atMost: 1.5 * atMost, meanAtMost: size.core },
        ],
      };
    }),
  );
}

export const NUMBER_GRID: Suite = {
  title: "Numbers, beside the fastest peer",
  isPublished: true,
  isGrid: true,
  cases: Object.entries(CONTAINERS).flatMap(([label, container]) => casesOn(label, container)),
};
