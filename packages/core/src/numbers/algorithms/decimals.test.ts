import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import { nearest } from "../../../test/exact.ts";
import { createRandom, LENGTHS } from "../../../test/numbers.ts";
import { cumsum, mean, median, quantile, sum } from "../../index.ts";

test("the result is the double nearest to that of the decimals", () => {
  expect([sum(0.1, 0.2, { decimals: 2 }), mean([0.1, 0.2], { decimals: 1 })]).toEqual([0.3, 0.15]);
  const digits = fc.integer({ min: 1, max: 15 });
  const property = fc.property(
    fc.constantFrom(...LENGTHS),
    fc.nat(15),
    digits,
    fc.nat(),
    (length, decimals, size, seed) => {
      const random = createRandom(seed);
      const units = Array.from({ length }, () =>
        BigInt(Math.trunc((seed % 2 ? random() : 2 * random() - 1) * 10 ** size)),
      );
      const values = units.map((whole) => Number(`${whole}e-${decimals}`));
      const over = (count, divisor) =>
        nearest(
          units.slice(0, count).reduce((a, b) => a + b) << 1074n,
          BigInt(divisor) * 10n ** BigInt(decimals),
        );
      const sums = cumsum(values, { decimals });
      const middle = length >> 1;
      expect([sum(values, { decimals }), sums.at(-1), sums[middle]]).toEqual([
        over(length, 1),
        over(length, 1),
        over(middle + 1, 1),
      ]);
      expect(mean(NaN, values, null, { decimals, skipMissing: true })).toBe(over(length, length));
      expect(mean(values, { decimals, weights: values.map(() => 0.1) })).toBe(over(length, length));
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test("a quantile is the double nearest to that of the decimals, at the decimal that p prints as", () => {
  expect([
    median(0.1, 0.2, { decimals: 1 }),
    median(0.1, NaN, { decimals: 1 }),
    median(-0, { decimals: 1 }),
    // In doubles, 100 * 0.57 is under 57.
    quantile(
      Array.from({ length: 101 }, (_, index) => index),
      { p: 0.57, method: "lower", decimals: 0 },
    ),
  ]).toEqual([0.15, NaN, 0, 57]);
  const shares = fc
    .constantFrom(1, 2, 3, 9, 15)
    .chain((places) =>
      fc.tuple(fc.bigInt(0n, 10n ** BigInt(places)), fc.constantFrom(places, places, places + 20)),
    );
  const property = fc.property(
    fc.constantFrom(...LENGTHS),
    fc.nat(15),
    fc.integer({ min: 1, max: 15 }),
    fc.nat(),
    shares,
    (length, decimals, size, seed, [share, places]) => {
      const random = createRandom(seed);
      const units = Array.from({ length }, () => Math.trunc((2 * random() - 1) * 10 ** size));
      const values = [null, ...units.map((whole) => Number(`${whole}e-${decimals}`))];
      const sorted = units.toSorted((a, b) => a - b).map(BigInt);
      const whole = 10n ** BigInt(places);
      const [lower, part] = [
        (BigInt(length - 1) * share) / whole,
        (BigInt(length - 1) * share) % whole,
      ];
      const [a, b] = [sorted[lower], sorted[part > 0n ? lower + 1n : lower]];
      const exact = {
        linear: [a * (whole - part) + b * part, whole],
        lower: [a, 1n],
        higher: [b, 1n],
        midpoint: [a + b, 2n],
        nearest: [2n * part + (lower % 2n) > whole ? b : a, 1n],
      };
      const p = Number(`${share}e-${places}`);
      for (const [method, [top, bottom]] of Object.entries(exact)) {
        const expected = nearest(top << 1074n, bottom * 10n ** BigInt(decimals));
        const options = { method, decimals, skipMissing: true };
        expect([
          quantile(values, { ...options, p }),
          quantile(values, { ...options, p: [p] }),
        ]).toEqual([expected, [expected]]);
      }
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test.each([0.1 + 0.2, 0.001, 1e13, -1e13, Infinity, Math.fround(0.1)])(
  "%d is refused with its index",
  (bad) => {
    for (const length of [3, 300, 9000]) {
      const values = new Array(length)
        .fill(0.25)
        .with(0, null)
        .with(length - 1, bad);
      for (const f of [sum, mean, cumsum, median]) {
        expect(errorOf(() => f(values, { decimals: 2, skipMissing: true }))).toMatchObject({
          code: "range",
          message: expect.stringContaining(
            `at index ${length - 1} must be a decimal with 2 places`,
          ),
        });
      }
    }
  },
);

test("NaN propagates, no values give the default, and decimals is checked", () => {
  expect([
    sum(1, NaN, { decimals: 0 }),
    sum([], { decimals: 0 }),
    mean(NaN, { decimals: 0, skipMissing: true, default: 7 }),
  ]).toEqual([NaN, 0, 7]);
  expect([-1, 16, 0.5].map((decimals) => faultOf(() => sum([], { decimals })))).toEqual([
    "range decimals",
    "range decimals",
    "type decimals",
  ]);
});
