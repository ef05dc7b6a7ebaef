import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import { nearest, units } from "../../../test/exact.ts";
import { KIND_NAMES, recipes, valuesOf } from "../../../test/numbers.ts";
import { mean, pin } from "../../index.ts";

test("the weighted mean is exact, rounded once", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom(...KIND_NAMES),
    ([kind, length, seed], weightKind) => {
      const values = valuesOf(kind, length, seed);
      const weights = valuesOf(weightKind, length, seed + 1).map(Math.abs);
      const total = weights.reduce((sum, weight) => sum + units(weight), 0n);
      fc.pre(total > 0n);
      const expected = nearest(
        values.reduce((sum, value, index) => sum + units(value) * units(weights[index]), 0n),
        total,
      );
      expect(mean(values, { weights })).toBe(expected);
      expect(
        mean(null, 1, values, { weights: [1, NaN, ...weights].values(), skipMissing: true }),
      ).toBe(expected);
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test("it takes by and pins, and what is not finite propagates", () => {
  expect(mean([{ x: 1 }, { x: 4 }], { by: "x", weights: pin(2, 1) })).toBe(2);
  const weights = [1e-320, 1];
  expect([Infinity, NaN].map((value) => mean(value, 1, { weights }))).toEqual([Infinity, NaN]);
  expect([mean(1, 2, { weights: [1, NaN] }), mean([], { weights: [], default: 7 })]).toEqual([
    NaN,
    7,
  ]);
});

test("bad weights are named, with their index", () => {
  const ones = new Float64Array(9000).fill(1);
  for (const bad of [-1, Infinity]) {
    const { code, message } = errorOf(() => mean(ones, { weights: ones.with(8500, bad) }));
    expect([code, message]).toEqual([
      "range",
      expect.stringContaining('"weights" at index 8500 must be finite'),
    ]);
  }
  expect(
    [[1], [1, 2, 3], [0, 0], [1, null]].map((weights) => faultOf(() => mean(1, 2, { weights }))),
  ).toEqual(["range weights", "range weights", "range weights", "type weights"]);
});
