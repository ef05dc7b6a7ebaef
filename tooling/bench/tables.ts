// Rows, money, pairs and windows.

import type { Case, Suite } from "./case.ts";
import { DATA, plainArray, uniform } from "./data.ts";
import { d3, duel, MILLION, ours, simple, theirs } from "./number-peers.ts";

type Row = { id: number; price: number };

const doubles = () => uniform(MILLION);
const prices = () => DATA.prices!(MILLION);
const rows = () =>
  plainArray(MILLION).map((price, id): Row => ({ id, price })) as unknown as number[];
const asRows = (values: unknown) => values as Row[];

function meanBy(label: string, by: "price" | ((row: Row) => number)): Case {
  const peer = async () => {
    const { mean } = await d3();
    return (values: unknown) => mean(asRows(values), (row) => row.price);
  };
  const contenders = {
    ...ours((api, values) => api.mean(asRows(values), { by }), rows),
    peer: theirs(peer, rows),
  };
  return duel(`\`mean\` by ${label}, beside d3's with an accessor`, MILLION, contenders, 1);
}

function decimalSums(): Case[] {
  const decimal = ours((api, values) => api.sum(values, { decimals: 2 }), prices);
  const big = async () => {
    const { default: Big } = await import("big.js");
    return (values: number[]) => values.reduce((total, value) => total.plus(value), new Big(0));
  };
  const plain = ours((api, values) => api.sum(values), prices).wasm;
  return [
    duel("`sum` with `decimals`, beside the plain `sum`", MILLION, { ...decimal, peer: plain }, 2),
    duel("`sum` with `decimals`, beside big.js", MILLION, {
      ...decimal,
      peer: theirs(big, prices),
    }),
  ];
}

function correlation(): Case {
  const both = () => uniform(2 * MILLION);
  const halves = (values: unknown) =>
    [
      (values as Float64Array).subarray(0, MILLION),
      (values as Float64Array).subarray(MILLION),
    ] as const;
  const peer = async () => {
    const { sampleCorrelation } = await simple();
    return (values: unknown) =>
      sampleCorrelation(...(halves(values) as unknown as [number[], number[]]));
  };
  const contenders = {
    ...ours((api, values) => api.correlation(...halves(values)), both),
    peer: theirs(peer, both),
  };
  return duel("`correlation`, beside simple-statistics", MILLION, contenders, 0.5);
}

function rolling(of: "mean" | "max" | "stddev"): Case {
  const over = (window: number) =>
    ours((api, values) => api.rolling(values, { window, of }), doubles);
  const statement = `pd.Series(x).rolling(10000).${of === "stddev" ? "std" : of}()`;
  return {
    ...duel(
      `\`rolling\` ${of} of 10,000, beside a window of 10`,
      MILLION,
      { ...over(10_000), peer: over(10).wasm },
      1.5,
    ),
    numpy: { statement, values: doubles },
  };
}

export const TABLE_SUITE: Suite = {
  title: "A million rows, prices, pairs or windows, ns a value",
  isPublished: true,
  cases: [
    meanBy("a field", "price"),
    meanBy("a function", (row) => row.price),
    ...decimalSums(),
    correlation(),
    duel(
      "`cumsum`, beside d3's `fcumsum`",
      MILLION,
      {
        ...ours((api, values) => api.cumsum(values), doubles),
        peer: theirs(async () => (await d3()).fcumsum, doubles),
      },
      0.25,
    ),
    ...(["mean", "max", "stddev"] as const).map(rolling),
  ],
};
