import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { recipes, valuesOf } from "../../../test/numbers.ts";
import { mode } from "../../index.ts";

function byCounting(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1))[0][0];
}

test("it is the least of the most frequent values, and leaves its input alone", () => {
  const property = fc.property(recipes, (recipe) => {
    const values = Float64Array.from(valuesOf(...recipe));
    expect(mode(values)).toBe(byCounting(values));
    expect([...values]).toEqual(valuesOf(...recipe));
  });
  fc.assert(property, { numRuns: 150 });
});

test("its options and its empty input are those of max", () => {
  expect([
    mode(3, 1, 3, 1, 2),
    mode(1, 1, -0, 0, -0),
    mode(Infinity, [1, Infinity]),
    mode(1, 1, NaN),
    mode([NaN, null, NaN, 2], { skipMissing: true }),
    mode([{ x: 2 }, { x: 1 }, { x: 2 }], { by: "x" }),
    mode([], { default: "none" }),
    faultOf(() => mode()),
  ]).toEqual([1, 0, Infinity, NaN, 2, 2, "none", "empty values"]);
});
