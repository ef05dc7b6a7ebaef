import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { exactVariance, isClose } from "../../../test/exact.ts";
import { BLOCK, padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { stddev, variance } from "../../index.ts";

test("variance and stddev are within 1e-15 of exact arithmetic", () => {
  const property = fc.property(recipes, fc.nat(2), (recipe, ddof) => {
    const values = valuesOf(...recipe);
    fc.pre(values.length > ddof);
    const exact = exactVariance(values, ddof);
    expect([
      isClose(variance(values, { ddof }), exact, false),
      isClose(stddev(values, { ddof }), exact, true),
    ]).toEqual([true, true]);
  });
  fc.assert(property, { numRuns: 400 });
});

test("the oracle itself refuses an error of 2e-15", () => {
  expect([
    isClose(4, exactVariance([2, 4, 6]), false),
    isClose(4 + 8e-15, exactVariance([2, 4, 6]), false),
  ]).toEqual([true, false]);
});

test("blocks with far-apart means, and one outlier of an ulp, keep the bound", () => {
  const steps = Array.from(
    { length: 3 * BLOCK },
    (_, index) => 1e15 + Math.floor(index / BLOCK) / 8,
  );
  const outlier = new Array(2 * BLOCK + 5).fill(0.1).with(7, 0.1 + 2 ** -56);
  for (const values of [steps, outlier])
    expect(isClose(variance(values), exactVariance(values), false)).toBe(true);
});

test.each([0.11, 1e308, 5e-324, 0])("constant data of %d has no spread", (value) => {
  for (const array of padded([value, value, value], value))
    expect([variance(array), stddev(array)]).toEqual([0, 0]);
});

test("values that are not finite give NaN", () => {
  for (const array of padded([1, Infinity], 1)) expect(variance(array)).toBe(NaN);
});

test("it needs more values than ddof", () => {
  expect([
    faultOf(() => variance(1)),
    variance(1, { ddof: 0 }),
    stddev(1, { default: null }),
  ]).toEqual(["empty values", 0, null]);
  expect(faultOf(() => variance(1, 2, { ddof: -1 }))).toBe("range ddof");
});
