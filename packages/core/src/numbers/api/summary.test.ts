import fc from "fast-check";
import { expect, test } from "vitest";
import { padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { max, mean, min, stddev, sum, summary, variance } from "../../index.ts";

function expectSingleFunctions(values) {
  const singles = Object.entries({ sum, mean, min, max, variance, stddev }).map(([name, f]) => [
    name,
    f(values, { default: NaN }),
  ]);
  expect(summary(values)).toEqual({ count: values.length, ...Object.fromEntries(singles) });
}

test("summary equals the single functions", () => {
  fc.assert(
    fc.property(recipes, (recipe) => expectSingleFunctions(valuesOf(...recipe))),
    { numRuns: 600 },
  );
});

test.each([[[NaN]], [[Infinity]], [[-Infinity, Infinity]], [[-Infinity, 1e308]]])(
  "also with %j",
  (values) => {
    for (const array of padded(values, 1)) expectSingleFunctions(array);
  },
);
