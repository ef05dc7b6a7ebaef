// The calls of the numeric grid, each with the ways in which a program would make it without us.

import * as core from "@variadic/core";
import type * as D3 from "d3-array";
import type * as Simple from "simple-statistics";
import { numericFunctions } from "../../../packages/core/test/functions.ts";

// biome-ignore lint/suspicious/noExplicitAny: d3 takes any container, with or without an accessor.
type Loose = any;
type OnLists = (a: number[], b: number[]) => unknown;

export interface Peers {
  readonly d3?: (d3: typeof D3, weights: number[]) => (items: Loose, get?: Loose) => unknown;
  readonly simple?: (simple: typeof Simple, weights: number[]) => OnLists;
  /** Plain and inexact, where neither library has the function. */
  readonly loop?: (none: never, weights: number[]) => OnLists;
}

export interface GridCall extends Peers {
  readonly name: string;
  readonly options?: Record<string, unknown>;
  readonly isPair?: boolean;
  /** Its peer gets the rows themselves. */
  readonly isForRows?: true;
}

const WINDOW = 5;
const THREE = [0.25, 0.5, 0.75];

function isPresent(value: number | null): boolean {
  return value !== null && !Number.isNaN(value);
}

function norm(values: number[]): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]! * values[index]!;
  return Math.sqrt(total);
}

function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index]! * b[index]!;
  return total;
}

function summary(values: number[]): object {
  const count = values.length;
  let [sum, squares, min, max] = [0, 0, Infinity, -Infinity];
  for (let index = 0; index < count; index++) {
    const value = values[index]!;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const mean = sum / count;
  for (let index = 0; index < count; index++) squares += (values[index]! - mean) ** 2;
  const variance = squares / (count - 1);
  return { count, sum, mean, min, max, variance, stddev: Math.sqrt(variance) };
}

function sumOfCents(values: number[]): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += Math.round(100 * values[index]!);
  return total / 100;
}

function runningCents(values: number[]): Float64Array {
  const sums = new Float64Array(values.length);
  for (let index = 0, total = 0; index < values.length; index++) {
    total += Math.round(100 * values[index]!);
    sums[index] = total / 100;
  }
  return sums;
}

function rollingSum(values: number[], divisor: number): Float64Array {
  const entries = new Float64Array(values.length - WINDOW + 1);
  for (let index = 0, total = 0; index < values.length; index++) {
    total += values[index]!;
    if (index < WINDOW - 1) continue;
    entries[index - WINDOW + 1] = total / divisor;
    total -= values[index - WINDOW + 1]!;
  }
  return entries;
}

function alignedMean(values: number[]): Float64Array {
  const entries = new Float64Array(values.length);
  for (let index = 0, total = 0; index < values.length; index++) {
    total += values[index]! - (index < WINDOW ? 0 : values[index - WINDOW]!);
    entries[index] = total / Math.min(index + 1, WINDOW);
  }
  return entries;
}

function rollingMax(values: number[]): Float64Array {
  const entries = new Float64Array(values.length - WINDOW + 1);
  for (let start = 0; start < entries.length; start++) {
    let greatest = -Infinity;
    for (let index = start; index < start + WINDOW; index++)
      greatest = Math.max(greatest, values[index]!);
    entries[start] = greatest;
  }
  return entries;
}

function rollingStddev(values: number[]): Float64Array {
  const entries = new Float64Array(values.length - WINDOW + 1);
  for (let index = 0, total = 0, squares = 0; index < values.length; index++) {
    total += values[index]!;
    squares += values[index]! ** 2;
    if (index < WINDOW - 1) continue;
    entries[index - WINDOW + 1] = Math.sqrt((squares - total ** 2 / WINDOW) / (WINDOW - 1));
    total -= values[index - WINDOW + 1]!;
    squares -= values[index - WINDOW + 1]! ** 2;
  }
  return entries;
}

function binned(d3: typeof D3, set: (bin: Loose) => Loose) {
  const bin = set(d3.bin());
  return (items: Loose, get?: Loose) => (get ? bin.value(get) : bin)(items);
}

const quantileAt = (p: number): Peers => ({
  d3: (d3) => (items, get) => d3.quantile(items, p, get),
  simple: (simple) => (values) => simple.quantile(values, p),
});

/** The peers of each function's plain call. */
const PEERS: Record<string, Peers> = {
  sum: { d3: (d3) => d3.sum, simple: (simple) => simple.sum },
  mean: { d3: (d3) => d3.mean, simple: (simple) => simple.mean },
  min: { d3: (d3) => d3.min, simple: (simple) => simple.min },
  max: { d3: (d3) => d3.max, simple: (simple) => simple.max },
  extent: { d3: (d3) => d3.extent, simple: (simple) => simple.extent },
  argmin: { d3: (d3) => d3.minIndex },
  argmax: { d3: (d3) => d3.maxIndex },
  variance: { d3: (d3) => d3.variance, simple: (simple) => simple.sampleVariance },
  stddev: { d3: (d3) => d3.deviation, simple: (simple) => simple.sampleStandardDeviation },
  norm: { loop: () => norm },
  product: { simple: (simple) => simple.product },
  median: { d3: (d3) => d3.median, simple: (simple) => simple.median },
  quantile: quantileAt(0.9),
  mode: { d3: (d3) => d3.mode, simple: (simple) => simple.modeFast },
  histogram: { d3: (d3) => binned(d3, (bin) => bin.thresholds(10)) },
  summary: { loop: () => summary },
  cumsum: { d3: (d3) => d3.cumsum },
  rolling: { loop: () => (a) => rollingSum(a, WINDOW) },
  dot: { loop: () => dot },
  covariance: { simple: (simple) => simple.sampleCovariance },
  correlation: { simple: (simple) => simple.sampleCorrelation },
};

const PLAIN = numericFunctions(core).map(({ name, options, isPair }): GridCall => {
  if (!PEERS[name]) throw new Error(`${name} has no peer in the grid`);
  return { name, options, isPair, ...PEERS[name] };
});

/** d3 skips missing values by itself. For the others a program filters first. */
function skipping(call: GridCall): GridCall {
  const filtering = (peer: Loose) => (library: never, weights: number[]) => {
    const compute: OnLists = peer(library, weights);
    if (!call.isPair) return (values: number[]) => compute(values.filter(isPresent), values);
    return (a: number[], b: number[]) => {
      const isWhole = (_: number, index: number) => isPresent(a[index]!) && isPresent(b[index]!);
      return compute(a.filter(isWhole), b.filter(isWhole));
    };
  };
  return {
    ...call,
    options: { ...call.options, skipMissing: true },
    ...(call.simple && { simple: filtering(call.simple) as Loose }),
    ...(call.loop && { loop: filtering(call.loop) }),
  };
}

function withOptions(name: string, options: Record<string, unknown>, peers?: Peers): GridCall {
  const plain = PLAIN.find((call) => call.name === name)!;
  return {
    ...(peers ? { name, ...peers } : plain),
    options: { ...plain.options, ...options },
  };
}

export const CALLS: readonly GridCall[] = [
  ...PLAIN,
  ...PLAIN.map(skipping),
  withOptions("max", { default: 0 }),
  withOptions("sum", { decimals: 2 }, { loop: () => sumOfCents }),
  withOptions("mean", { decimals: 2 }, { loop: () => (a) => sumOfCents(a) / a.length }),
  withOptions("cumsum", { decimals: 2 }, { loop: () => runningCents }),
  withOptions(
    "mean",
    { weights: true },
    { simple: (simple, weights) => (values) => simple.weightedMean(values, weights) },
  ),
  {
    name: "mean",
    options: { weights: "w" },
    isForRows: true,
    simple: (simple) => (rows: Loose[]) =>
      simple.weightedMean(
        rows.map((row) => row.x),
        rows.map((row) => row.w),
      ),
  },
  withOptions("median", { decimals: 2 }),
  withOptions("quantile", { decimals: 2 }),
  withOptions("rolling", { minCount: 1 }, { loop: () => alignedMean }),
  withOptions("variance", { ddof: 0 }),
  withOptions("stddev", { ddof: 0 }),
  withOptions("covariance", { ddof: 0 }),
  withOptions("median", { method: "lower" }),
  withOptions("quantile", { method: "nearest" }),
  withOptions(
    "quantile",
    { p: THREE },
    {
      d3: (d3) => (items, get) => THREE.map((p) => d3.quantile(items, p, get)),
      simple: (simple) => (values) => simple.quantile(values, THREE),
    },
  ),
  withOptions("histogram", { bins: 20 }, { d3: (d3) => binned(d3, (bin) => bin.thresholds(20)) }),
  withOptions(
    "histogram",
    { range: [-1, 1] },
    { d3: (d3) => binned(d3, (bin) => bin.domain([-1, 1]).thresholds(10)) },
  ),
  withOptions("rolling", { of: "sum" }, { loop: () => (values) => rollingSum(values, 1) }),
  withOptions("rolling", { of: "max" }, { loop: () => rollingMax }),
  withOptions("rolling", { of: "stddev" }, { loop: () => rollingStddev }),
];
