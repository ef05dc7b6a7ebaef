import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import { recipes, valuesOf } from "../../../test/numbers.ts";
import { NUMPY_CASES } from "../../../test/numpy-cases.ts";
import { histogram } from "../../index.ts";

test.each(NUMPY_CASES)("histogram equals NumPy on $data", ({ values, histograms }) => {
  for (const { bins, range, edges, counts } of histograms) {
    expect(histogram(values, { bins, range: range ?? undefined })).toEqual({ edges, counts });
  }
  expect(histogram(values.values()).counts).toEqual(histograms[0].counts);
});

test("many bins count as few do", () => {
  const values = Float64Array.from({ length: 20_000 }, (_, index) => index % 5000);
  expect(histogram(values, { bins: 5000, range: [0, 5000] }).counts).toEqual(
    new Array(5000).fill(4),
  );
});

test("a range wider than the largest double, or of subnormals, still works", () => {
  for (const end of [1.5e308, 1e-320]) {
    const values = new Float64Array(1000).fill(-end, 0, 300).fill(end, 900);
    expect(histogram(values, { bins: 2 })).toEqual({ edges: [-end, 0, end], counts: [300, 700] });
  }
});

test("NaN needs a range or skipMissing", () => {
  expect(faultOf(() => histogram(1, NaN))).toBe("range values");
  expect(histogram(1, NaN, { bins: 1, range: [0, 2] }).counts).toEqual([1]);
  expect(histogram(1, NaN, { bins: 1, skipMissing: true }).counts).toEqual([1]);
});

test("bins and range are checked", () => {
  for (const bins of [0, 10_000_001])
    expect(faultOf(() => histogram(1, 2, { bins }))).toBe("range bins");
  for (const range of [[2, 1], [0, Infinity], [1]])
    expect(faultOf(() => histogram(1, { range }))).toBe("range range");
  expect(faultOf(() => histogram(1, { range: [1, 1 + 2 ** -52] }))).toBe("range bins");
});

test.each([
  [1.7e15],
  [1e20],
  [0.3, 0.1 + 0.2],
  [0, 5e-324],
  [Number.MAX_VALUE],
  [-Number.MAX_VALUE],
])("constant or nearly constant data gets bins that hold it: %d", (...values) => {
  for (const bins of [1, 10, 1000]) {
    const { edges, counts } = histogram(values, { bins });
    expect([new Set(edges).size, edges.every(Number.isFinite)]).toEqual([bins + 1, true]);
    expect(counts.reduce((a, b) => a + b)).toBe(values.length);
  }
});

test("values are counted between any edges", () => {
  const property = fc.property(
    recipes,
    fc.integer({ min: 1, max: 40 }),
    fc.boolean(),
    (recipe, count, isOpen) => {
      const values = valuesOf(...recipe);
      const picked = [...values.slice(0, count), -1, 1, ...(isOpen ? [-Infinity, Infinity] : [])];
      const edges = [...new Set(picked)].sort((a, b) => a - b);
      const isIn = (bin) => (value) =>
        value >= edges[bin] &&
        (value < edges[bin + 1] || (bin === edges.length - 2 && value === edges.at(-1)));
      const counts = edges.slice(1).map((_, bin) => values.filter(isIn(bin)).length);
      expect(histogram(values, { bins: Float64Array.from(edges) })).toEqual({ edges, counts });
    },
  );
  fc.assert(property, { numRuns: 100 });
});

test.each([
  [[0, 2, 1], '"bins" at index 2 must be an increasing edge, got 1 after 2'],
  [[0, 0], "at index 1"],
  [[NaN, 1], "at index 0"],
  [[0, "1"], '"bins" at index 1 must be a number'],
  [[0], "got 1"],
])("the edges %j are refused", (bins, words) => {
  expect(errorOf(() => histogram(1, { bins })).message).toContain(words);
  expect(faultOf(() => histogram(1, { bins: [0, 1], range: [0, 1] }))).toBe("conflict range");
});

test("with edges or a range, no values give counts of 0 unless there is a default", () => {
  for (const options of [{ bins: [0, 10, 20] }, { bins: 2, range: [0, 20] }])
    for (const none of [[], [null, NaN], new Float64Array(300).fill(NaN)]) {
      const all = { ...options, skipMissing: true };
      expect(histogram(none, all)).toEqual({ edges: [0, 10, 20], counts: [0, 0] });
      expect(histogram(none, { ...all, default: null })).toBeNull();
    }
});
