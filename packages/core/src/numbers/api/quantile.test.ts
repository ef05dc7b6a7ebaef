import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { exactMean } from "../../../test/exact.ts";
import { padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { NUMPY_CASES } from "../../../test/numpy-cases.ts";
import { median, quantile } from "../../index.ts";
import { sampleOf } from "../algorithms/order/select.ts";

test.each(NUMPY_CASES)("quantile equals NumPy on $data", ({ values, p, quantiles }) => {
  for (const [method, theirs] of Object.entries(quantiles)) {
    // Halfway between two values, NumPy rounds twice.
    const isHalfway = (index) =>
      method === "midpoint" ||
      (method === "linear" && ((values.length - 1) * p[index]) % 1 === 0.5);
    const expected = theirs.map((value, index) =>
      isHalfway(index) ? exactMean([quantiles.lower[index], quantiles.higher[index]]) : value,
    );
    expect(quantile(values, { p, method })).toEqual(expected);
    expect([median(values, { method }), quantile(values, { p: p[5], method })]).toEqual([
      expected[2],
      expected[5],
    ]);
  }
});

function expectSortedOrder(values, ps) {
  const sorted = Float64Array.from(values).sort();
  expect(quantile(values, { p: ps, method: "lower" })).toEqual(
    ps.map((p) => sorted[Math.floor((sorted.length - 1) * p)]),
  );
}

test("few or many quantiles are those of the sorted order, zeros' signs included", () => {
  const ps = fc.array(
    fc.nat(1000).map((n) => n / 1000),
    { maxLength: 14, size: "max" },
  );
  fc.assert(
    fc.property(recipes, ps, (recipe, p) => expectSortedOrder(valuesOf(...recipe), p)),
    { numRuns: 300 },
  );
});

test.each([
  ["sorted", (i) => i],
  ["reversed", (i) => -i],
  ["organ pipe", (i) => Math.abs(i - 100_000)],
  ["sawtooth", (i) => i % 64],
  ["two values", (i) => i % 2],
  ["constant", () => 1],
])("%s input is selected rightly", (_, valueAt) => {
  const values = Float64Array.from({ length: 200_000 }, (_, index) => valueAt(index));
  expectSortedOrder(values, [0, 0.5, 0.999, 1]);
  expectSortedOrder(
    values,
    Array.from({ length: 21 }, (_, index) => index / 20),
  );
});

test("a bracket that misses falls back", () => {
  // Every value that the sample reads is made an outlier.
  const values = Float64Array.from(valuesOf("uniform", 50_000, 1));
  for (const index of sampleOf(Float64Array.from(values.keys()))) values[index] = 1e6 + index;
  expectSortedOrder(values, [0.5]);
});

test("infinities and huge values interpolate, and NaN propagates", () => {
  expect([
    median(Infinity, 5, 4),
    median(Infinity, Infinity),
    median(1, Infinity),
    median(-1e308, 1e308),
  ]).toEqual([5, Infinity, Infinity, 0]);
  for (const array of padded([Infinity, 5, 4], 5)) expect(median(array)).toBe(5);
  for (const array of padded([NaN], 5))
    expect(quantile(array, { p: [0, 0.5] })).toEqual([NaN, NaN]);
  expect(median(Float64Array.from(valuesOf("uniform", 50_000, 1)).with(77, NaN))).toBe(NaN);
});

test("p and method are checked", () => {
  for (const p of [-0.1, 50, NaN, [0.5, 2]])
    expect(faultOf(() => quantile([1], { p }))).toBe("range p");
  expect([faultOf(() => quantile([1])), faultOf(() => median(1, { method: "mean" }))]).toEqual([
    "missing p",
    "type method",
  ]);
});

test("halfway between two values is their mean, rounded once", () => {
  expect([median(0.2, 1.9), median([-1e16, 1e16 + 2])]).toEqual([1.05, 1]);
  const property = fc.property(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    recipes,
    (a, [kind, , seed]) => {
      for (const pair of [valuesOf(kind, 2, seed), [a, a / 3]])
        expect([median(pair), quantile(pair, { p: 0.1, method: "midpoint" })]).toEqual([
          exactMean(pair),
          exactMean(pair),
        ]);
    },
  );
  fc.assert(property, { numRuns: 500 });
});

test("p may be a typed array", () => {
  expect(quantile(1, 3, { p: Float32Array.of(0, 0.5) })).toEqual([1, 2]);
});

test("p may be a typed array of any kind of number", () => {
  const Halves =
    globalThis.Float16Array ??
    class extends Float32Array {
      get [Symbol.toStringTag]() {
        return "Float16Array";
      }
    };
  expect(quantile([1, 2, 3], { p: Halves.of(1) })).toEqual([3]);
  expect(() => quantile([1], { p: BigInt64Array.of(1n) })).toThrow(
    "typed array, got BigInt64Array",
  );
});
