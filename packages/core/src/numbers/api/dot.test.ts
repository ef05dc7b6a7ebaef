import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { exactSum } from "../../../test/exact.ts";
import { BLOCK, padded, recipes, valuesOf } from "../../../test/numbers.ts";
import { dot, pin } from "../../index.ts";

test("dot is the exact sum of the rounded products, in any form", () => {
  const property = fc.property(recipes, ([kind, length, seed]) => {
    const [a, b] = [valuesOf(kind, length, seed), valuesOf("uniform", length, seed + 1)];
    const expected = exactSum(a.map((value, index) => value * b[index]));
    expect([dot(a, Float64Array.from(b)), dot(a.values(), pin(b))]).toEqual([expected, expected]);
  });
  fc.assert(property);
});

test("two large pins, each in its own memory, multiply", () => {
  const [twos, threes] = [2, 3].map((value) => pin(new Float64Array(100_000).fill(value)));
  expect([dot(twos, threes), dot(twos, twos)]).toEqual([600_000, 400_000]);
});

test("skipMissing drops the whole pair, but not a NaN that a product makes", () => {
  expect(dot([1, null, 3, 4], [1, 2, NaN, 4], { skipMissing: true })).toBe(17);
  for (const array of padded([Infinity], 1)) {
    expect(dot(array, new Float64Array(array.length), { skipMissing: true })).toBe(NaN);
  }
});

test("unequal lengths are a range error, and a bad value names its side", () => {
  for (const length of [0, 2, BLOCK]) {
    expect(faultOf(() => dot(new Float64Array(length), new Float64Array(length + 1)))).toBe(
      "range b",
    );
  }
  expect([faultOf(() => dot([1], ["1"])), faultOf(() => dot([], []))]).toEqual([
    "type b",
    "empty a",
  ]);
});
