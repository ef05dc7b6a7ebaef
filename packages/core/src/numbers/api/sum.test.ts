import fc from "fast-check";
import { expect, test } from "vitest";
import { exactMean, exactSum } from "../../../test/exact.ts";
import { KIND_NAMES, LENGTHS, padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { mean, sum } from "../../index.ts";

function expectExact(values) {
  expect([sum(values), mean(Float64Array.from(values))]).toEqual([
    exactSum(values),
    exactMean(values),
  ]);
}

test.each(KIND_NAMES)("sum and mean of %s values are exact at every edge", (kind) => {
  for (const length of LENGTHS) expectExact(valuesOf(kind, length, length));
});

test("sum and mean are exact on random data", () => {
  fc.assert(fc.property(recipes, (recipe) => expectExact(valuesOf(...recipe))));
});

test("sum and mean of a few arguments are exact", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const near = fc.double({ min: 1, max: 4, noNaN: true });
  const few = fc.oneof(fc.array(finite, { minLength: 1 }), fc.array(near, { minLength: 1 }));
  const property = fc.property(few, (values) => {
    expect([sum(...values), mean(...values)]).toEqual([exactSum(values), exactMean(values)]);
  });
  fc.assert(property, { numRuns: 3000 });
});

test.each([
  [[Infinity, 1], Infinity],
  [[Infinity, -Infinity], NaN],
  [[-Infinity, 1e308, 1e308], -Infinity],
  [[NaN, 1], NaN],
  [[1e308, 1e308, -1e308, -1e308], 0],
  [[1e308, 1e308], Infinity],
  [[0.1, 0.2, 0.3], 0.6],
  [[-0, -0], -0],
  [[-0, 0], 0],
  [[1, -1], 0],
])("sum of %j is %d wherever the values stand", (values, expected) => {
  expect(sum(...values)).toBe(expected);
  for (const array of padded(values, -0)) expect(sum(array)).toBe(expected);
});

test.each([0.1, 1e308, 5e-324])("the mean of copies of %d is that value", (value) => {
  for (const array of padded([value, value, value], value)) expect(mean(array)).toBe(value);
});

test("a sum that spills more often than a limb can count stays exact", () => {
  const values = new Float64Array(3_000_000).fill(Number.MAX_VALUE);
  expect(mean(values)).toBe(Number.MAX_VALUE);
});
