import { expect, test } from "vitest";
import { faultOf } from "../../test/calls.ts";
import { NUMPY_CASES } from "../../test/numpy-cases.ts";
import { histogram } from "../index.ts";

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
  expect(faultOf(() => histogram(1, 1 + 2 ** -52))).toBe("range bins");
});
