import { expect, test } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import {
  accumulator,
  correlation,
  dot,
  extent,
  histogram,
  max,
  mean,
  pin,
  sum,
} from "../../index.ts";

const rows = [{ a: 1, date: new Date(5), n: 2n ** 60n, text: "2", gap: null }];
const huge = [2n ** 60n, 0n];

async function* stream() {
  yield 2;
}

async function gathered(source) {
  const parts = [];
  for await (const part of source) parts.push(part);
  return parts;
}

// A bad call, its advice, the call that follows it, and what that gives.
test.each([
  [() => sum(rows), "pass { by }", () => sum(rows, { by: "a" }), 1],
  [
    () => mean(rows, (row) => row.a),
    "pass it as { by }",
    () => mean(rows, { by: (row) => row.a }),
    1,
  ],
  [() => pin(rows, "a"), "pass it as { by }", () => [...pin(rows, { by: "a" })], [1]],
  [
    () => accumulator().add(rows, "a"),
    "pass it as { by }",
    () => accumulator().add(rows, { by: "a" }).summary().sum,
    1,
  ],
  [
    () => extent(rows, { by: "date" }),
    'a function for "by" that turns it into a number',
    () => extent(rows, { by: (row) => Number(row.date) }),
    [5, 5],
  ],
  [
    () => mean(rows, { by: "a", weights: "text" }),
    'a function for "weights" that turns',
    () => mean(rows, { by: "a", weights: (row) => Number(row.text) }),
    1,
  ],
  [
    () => sum([{ n: 1n }], { by: Number, skipMissing: true }),
    'a function for "by" that turns',
    () => sum([{ n: 1n }], { by: (row) => row.n }),
    1,
  ],
  [() => sum(huge), "pass { by: Number }", () => sum(huge, { by: Number }), 2 ** 60],
  [
    () => sum(rows, { by: "n" }),
    'a function for "by" that rounds it with Number',
    () => sum(rows, { by: (row) => Number(row.n) }),
    2 ** 60,
  ],
  [() => sum(huge[0]), "round it with Number first", () => sum(Number(huge[0])), 2 ** 60],
  [
    () => correlation(huge, [1, 0]),
    "round it with Number first",
    () => correlation(huge.map(Number), [1, 0]),
    1,
  ],
  [
    () => mean([1, 2], { weights: huge }),
    "round it with Number first",
    () => mean([1, 2], { weights: huge.map(Number) }),
    1,
  ],
  [
    () => sum(rows, { by: "gap" }),
    "{ skipMissing: true }",
    () => sum(rows, { by: "gap", skipMissing: true }),
    0,
  ],
  [
    () => dot([1, null], [2, 3]),
    "{ skipMissing: true }",
    () => dot([1, null], [2, 3], { skipMissing: true }),
    2,
  ],
  [
    () => accumulator().add([{ timeout: true }], { by: "ms", skipMissing: true }),
    'a function for "by" allows',
    () =>
      accumulator()
        .add([{ timeout: true }], { by: (row) => row.ms, skipMissing: true })
        .toJSON().count,
    0,
  ],
  [
    () => accumulator({ decimals: 2 }),
    "an accumulator has no options",
    () => accumulator().add([1, null], { skipMissing: true }).summary().sum,
    1,
  ],
  [
    () => dot([3], stream()),
    "gather its values first",
    async () => dot([3], await gathered(stream())),
    6,
  ],
  [
    () => sum(stream()),
    "add its parts to an accumulator()",
    async () =>
      accumulator()
        .add((await stream().next()).value)
        .summary().sum,
    2,
  ],
  [
    () => [[1], [2]].map(sum),
    "write (row) => f(row)",
    () => [[1], [2]].map((row) => sum(row)),
    [1, 2],
  ],
  [() => max([]), "pass { default }", () => max([], { default: 0 }), 0],
  [
    () => histogram([1, NaN], { bins: 1 }),
    "{ skipMissing: true } or",
    () => histogram([1, NaN], { bins: 1, skipMissing: true }).counts,
    [1],
  ],
  [
    () => histogram([1, Infinity], { bins: 1 }),
    "pass a { range }",
    () => histogram([1, Infinity], { bins: 1, range: [0, 1] }).counts,
    [1],
  ],
  [
    () => accumulator(JSON.stringify(accumulator())),
    "JSON.parse",
    () => accumulator(JSON.parse(JSON.stringify(accumulator()))).toJSON().count,
    0,
  ],
])("advice %# works when it is followed", async (bad, advice, followed, result) => {
  expect(errorOf(bad).message).toContain(advice);
  expect(await followed()).toEqual(result);
});

test.each([
  () => correlation(rows, [1]),
  () => mean([1], { weights: rows }),
  () => histogram([1], { bins: [0, null] }),
])("call %# is not told of an option that would not help", (bad) => {
  expect(errorOf(bad).message).not.toContain("; pass");
});
