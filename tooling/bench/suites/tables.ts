// Rows, money and pairs.

import type { Case, Suite } from "../harness/case.ts";
import { DATA, plainArray, uniform } from "./data.ts";
import { d3, duel, MILLION, ours, simple, theirs } from "./number-peers.ts";

type Row = { id: number; price: number };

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

export const TABLE_SUITE: Suite = {
  title: "A million rows, prices or pairs, ns a value",
  cases: [
    meanBy("a field", "price"),
    meanBy("a function", (row) => row.price),
    ...decimalSums(),
    correlation(),
  ],
};
