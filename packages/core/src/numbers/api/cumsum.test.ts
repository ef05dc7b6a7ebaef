import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { nearest, units } from "../../../test/exact.ts";
import { recipes, valuesOf } from "../../../test/numbers.ts";
import { cumsum } from "../../index.ts";
import { Limbs } from "../arithmetic/limbs.ts";

test("each entry is the exact sum so far, rounded once", () => {
  const property = fc.property(recipes, (recipe) => {
    const values = valuesOf(...recipe);
    const sums = cumsum(values);
    const stride = Math.ceil(values.length / 100);
    let [total, isNegativeZero] = [0n, true];
    values.forEach((value, index) => {
      total += units(value);
      isNegativeZero &&= Object.is(value, -0);
      if ((values.length - 1 - index) % stride === 0)
        expect(sums[index]).toBe(isNegativeZero ? -0 : nearest(total));
    });
  });
  fc.assert(property, { numRuns: 150 });
});

test("a missing value keeps its place, and what is not finite stays", () => {
  expect([...cumsum([null, 1, NaN], 2, { skipMissing: true })]).toEqual([0, 1, 1, 3]);
  expect([...cumsum(1, Infinity, 1, -Infinity, 1)]).toEqual([1, Infinity, Infinity, NaN, NaN]);
  expect([cumsum(), cumsum([], { default: null }), cumsum([1].values()).buffer.byteLength]).toEqual(
    [new Float64Array(0), null, 8],
  );
});

test("a sum far above its values is kept, even among the subnormals", () => {
  for (const first of [1e-310, 1e-300, 1, 1e300])
    expect(cumsum(first, new Array(3000).fill(5e-324)).at(-2)).toBe(first + 2999 * 5e-324);
});

test("it is -0 for as long as every value is", () => {
  const zeros = [NaN, ...new Array(9000).fill(-0), 0, -0];
  const sums = cumsum(zeros, { skipMissing: true });
  expect([0, 1, 9000, 9001, 9002].map((index) => sums[index])).toEqual([0, -0, -0, 0, 0]);
});

test("after a spike it is as quick as before", () => {
  const slowPath = vi.spyOn(Limbs.prototype, "toDyadic");
  cumsum(1e300, valuesOf("uniform", 1000, 1), -1e300, 1e-300, valuesOf("prices", 100_000, 1));
  expect(slowPath.mock.calls.length).toBeLessThan(100);
  expect(slowPath).toHaveBeenCalled();
});
