import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { exactVariance, units } from "../../../test/exact.ts";
import { BLOCK, KIND_NAMES, recipes, valuesOf } from "../../../test/numbers.ts";
import { correlation, covariance, variance } from "../../index.ts";

const ONE = units(1);
const total = (terms) => terms.reduce((sum, term) => sum + term, 0n);

/** `count` times the sum of the products of the deviations, in units squared. */
function exactScatter(a, b) {
  const [xs, ys] = [a.map(units), b.map(units)];
  return BigInt(a.length) * total(xs.map((x, index) => x * ys[index])) - total(xs) * total(ys);
}

function root(square) {
  let guess = 1n << BigInt(2 * square.toString(16).length);
  while (guess * guess > square) guess = (guess + square / guess) >> 1n;
  return guess;
}

const size = (integer) => (integer < 0n ? -integer : integer);

test("both keep their bounds, for related and unrelated data of any size", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom("related", ...KIND_NAMES),
    ([kind, length, seed], other) => {
      fc.pre(length > 1);
      const a = valuesOf(kind, length, seed);
      const b = other === "related" ? a.map((x) => 1 - x / 3) : valuesOf(other, length, seed + 1);
      const [shared, [aa, divisor], [bb]] = [
        exactScatter(a, b),
        exactVariance(a),
        exactVariance(b),
      ];
      const spreads = root((aa * bb) << 256n);
      const [found, r] = [covariance(a, b), correlation(a, b)];
      if (Number.isFinite(found)) {
        // A subnormal may miss by one unit more.
        const error = size(units(found) * ONE * divisor - shared) - ONE * divisor;
        expect((error * 10n ** 15n) << 128n <= spreads).toBe(true);
      } else
        expect(size(shared) + (spreads >> 177n) > units(Number.MAX_VALUE) * ONE * divisor).toBe(
          true,
        );
      if (spreads === 0n) expect(r).toBe(NaN);
      else {
        expect(Math.abs(r)).toBeLessThanOrEqual(1);
        expect(
          size(units(r) * spreads - ((shared * ONE) << 128n)) * 10n ** 15n <= 2n * ONE * spreads,
        ).toBe(true);
      }
      expect([correlation(a, a), covariance(a, a)]).toEqual([aa === 0n ? NaN : 1, variance(a)]);
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test("skipping drops whole pairs, and equals filtering first", () => {
  const [a, b] = [1, 2].map((seed) =>
    valuesOf("uniform", 3 * BLOCK, seed).map((x) => (x > 0.8 ? null : x)),
  );
  const isWhole = (_, index) => a[index] !== null && b[index] !== null;
  for (const f of [covariance, correlation])
    expect(f(a, b.values(), { skipMissing: true })).toBe(f(a.filter(isWhole), b.filter(isWhole)));
});

test("the rules for ddof, length, empty input and infinities hold", () => {
  expect([covariance([1, 3], [1, 5], { ddof: 0 }), covariance([1], [1], { default: 7 })]).toEqual([
    2, 7,
  ]);
  expect([
    covariance([1, Infinity], [1, 2]),
    correlation([1, 2], [NaN, 2]),
    correlation([1], [1]),
  ]).toEqual([NaN, NaN, NaN]);
  expect(
    [
      () => covariance([1, 2], [1]),
      () => correlation([], []),
      () => covariance([1], [1], { ddof: -1 }),
    ].map(faultOf),
  ).toEqual(["range b", "empty a", "range ddof"]);
});
