import fc from "fast-check";
import { expect, test } from "vitest";
import { padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { argmax, argmin, extent, max, min } from "../../index.ts";

test("the extremes are those of Math.min and Math.max, and the indices their first places", () => {
  const property = fc.property(recipes, (recipe) => {
    const values = valuesOf(...recipe);
    const ends = [Math.min(...values), Math.max(...values)];
    expect([[min(values), max(values)], [min(...values), max(...values)], extent(values)]).toEqual([
      ends,
      ends,
      ends,
    ]);
    expect([argmin(values), argmax(values)]).toEqual(
      ends.map((end) => values.findIndex((value) => Object.is(value, end))),
    );
  });
  fc.assert(property, { numRuns: 300 });
});

test("NaN wins wherever it stands", () => {
  expect([max(123, NaN), max(NaN, 123)]).toEqual([NaN, NaN]);
  for (const array of padded([NaN, 123, NaN], 123)) {
    const first = array.findIndex(Number.isNaN);
    expect([max(array), min(array), argmin(array), argmax(array)]).toEqual([
      NaN,
      NaN,
      first,
      first,
    ]);
  }
  for (let place = 0; place < 300; place++)
    expect(max(new Float64Array(300).with(place, NaN))).toBe(NaN);
});

test("-0 is less than +0 wherever it stands", () => {
  for (const array of padded([-0], 0)) expect(min(array)).toBe(-0);
  for (const array of padded([0], -0)) expect(max(array)).toBe(0);
});

test("the index counts skipped values, and finds an infinity among them", () => {
  expect(argmin([null, 5], NaN, [2], { skipMissing: true })).toBe(3);
  for (const array of padded([Infinity], NaN)) {
    expect(argmin(array, { skipMissing: true })).toBe(array.indexOf(Infinity));
  }
  expect(argmax([NaN, null], { skipMissing: true, default: -1 })).toBe(-1);
});

test("max takes ten million values", () => {
  expect(max(new Float64Array(10_000_000).fill(-1), 0)).toBe(0);
});
