import fc from "fast-check";
import { expect, test } from "vitest";
import { exactSquares, isClose } from "../../../test/exact.ts";
import { padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { norm } from "../../index.ts";

test("norm is within 1e-15 of exact arithmetic", () => {
  const property = fc.property(recipes, (recipe) => {
    const values = valuesOf(...recipe);
    return isClose(norm(values), exactSquares(values), true);
  });
  fc.assert(property, { numRuns: 300 });
});

test.each([
  [[1e200, 1e200, 1e200, 1e200], 2e200],
  [[1e-200, 1e-200, 1e-200, 1e-200], 2e-200],
  [[-Infinity, 1], Infinity],
  [[Infinity, NaN], NaN],
  [[-0], 0],
])("norm of %j is %d wherever the values stand", (values, expected) => {
  for (const array of padded(values, 0)) expect(norm(array)).toBe(expected);
});
