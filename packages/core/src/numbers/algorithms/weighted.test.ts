import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import { nearest, units } from "../../../test/exact.ts";
import { KIND_NAMES, recipes, valuesOf } from "../../../test/numbers.ts";
import { mean, pin, sum } from "../../index.ts";

test("the weighted mean is exact, rounded once", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom(...KIND_NAMES),
    ([kind, length, seed], weightKind) => {
      const values = valuesOf(kind, length, seed);
      const weights = valuesOf(weightKind, length, seed + 1).map(Math.abs);
      const total = weights.reduce((sum, weight) => sum + units(weight), 0n);
      fc.pre(total > 0n);
      const expected = nearest(
        values.reduce((sum, value, index) => sum + units(value) * units(weights[index]), 0n),
        total,
      );
      expect(mean(values, { weights })).toBe(expected);
      expect(
        mean(null, 1, values, { weights: [1, NaN, ...weights].values(), skipMissing: true }),
      ).toBe(expected);
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test("it takes by and pins, and what is not finite propagates", () => {
  expect(mean([{ x: 1 }, { x: 4 }], { by: "x", weights: pin(2, 1) })).toBe(2);
  const weights = [1e-320, 1];
  expect([Infinity, NaN].map((value) => mean(value, 1, { weights }))).toEqual([Infinity, NaN]);
  expect([mean(1, 2, { weights: [1, NaN] }), mean([], { weights: [], default: 7 })]).toEqual([
    NaN,
    7,
  ]);
});

test("bad weights are named, with their index", () => {
  const ones = new Float64Array(9000).fill(1);
  for (const bad of [-1, Infinity]) {
    const { code, message } = errorOf(() => mean(ones, { weights: ones.with(8500, bad) }));
    expect([code, message]).toEqual([
      "range",
      expect.stringContaining('"weights" at index 8500 must be finite'),
    ]);
  }
  expect(
    [[1], [1, 2, 3], [0, 0], [1, null]].map((weights) => faultOf(() => mean(1, 2, { weights }))),
  ).toEqual(["range weights", "range weights", "range weights", "type weights"]);
});

const FORMS = [
  (rows) => [rows],
  (rows) => [new Set(rows)],
  (rows) => [rows.slice(0, 5), rows.slice(5).values()],
];

test("weights from a field or a function are those weights, in one pass", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom(...FORMS),
    fc.boolean(),
    ([kind, length, seed], form, skipMissing) => {
      const withGaps = (list, period) =>
        list.map((x, index) => (skipMissing && index % period === 3 ? null : x));
      const values = withGaps(valuesOf(kind, length, seed), 7);
      const weights = withGaps(
        valuesOf("prices", length, seed + 1).map((price) => price + 1),
        11,
      );
      const rows = values.map((x, index) => ({ x, w: weights[index] }));
      const expected = mean(values, { weights, skipMissing });
      const seen = [];
      const weigh = (row, index) => seen.push(index) && row.w;
      expect([
        mean(...form(rows), { by: "x", weights: "w", skipMissing }),
        mean(...form(rows), { by: (row) => row.x, weights: weigh, skipMissing }),
        mean(values[0], values.slice(1), { weights: (_, index) => weights[index], skipMissing }),
      ]).toEqual([expected, expected, expected]);
      expect(seen).toEqual(rows.map((_, index) => index));
    },
  );
  fc.assert(property, { numRuns: 100 });
});

test("picked weights take entries, decimals, no items, and a function that calls back in", () => {
  expect(
    mean(
      new Map([
        [0.1, 1],
        [0.2, 1],
      ]),
      { by: 0, weights: 1, decimals: 1 },
    ),
  ).toBe(0.15);
  expect(
    mean(
      [
        [0.1, 1],
        [0.2, 1],
      ],
      { by: 0, weights: 1, decimals: 1 },
    ),
  ).toBe(0.15);
  expect(mean([], { by: "x", weights: "w", default: null })).toBeNull();
  const nested = (depth) =>
    mean([1, 4], { weights: (x) => (depth > 0 ? nested(depth - 1) : 1) * (x === 1 ? 2 : 1) });
  expect(nested(6)).toBe(2);
});

test.each([3, 9000])("among %d rows, a bad weight is named with its field and index", (length) => {
  const last = length - 1;
  const messageFor = (w, options) => {
    const rows = Array.from({ length }, (_, index) => ({ x: 1, units: index < last ? 1 : w }));
    const messages = FORMS.map(
      (form) =>
        errorOf(() => mean(...form(rows), { by: "x", weights: "units", ...options })).message,
    );
    expect(new Set(messages).size).toBe(1);
    return messages[0];
  };
  expect(messageFor("2")).toContain(
    `"weights" at index ${last} in its field "units" must be a number`,
  );
  expect(messageFor(null)).toContain("skipMissing");
  expect(messageFor(-1)).toContain(`"weights" at index ${last} must be finite`);
  expect(messageFor(1, { weights: "unit", skipMissing: true })).toMatch(
    /"weights" names the field "unit".*"units"/,
  );
});

test("the weighted sum is that of the exact products, rounded once, for weights of either sign", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom(...KIND_NAMES),
    ([kind, length, seed], weightKind) => {
      const values = valuesOf(kind, length, seed);
      const weights = valuesOf(weightKind, length, seed + 1);
      const products = values.reduce(
        (all, value, at) => all + units(value) * units(weights[at]),
        0n,
      );
      const expected = nearest(products, 1n << 1074n);
      expect(sum(values, { weights })).toBe(expected);
      expect(sum(values, { weights: (_, at) => weights[at] })).toBe(expected);
      expect(sum(null, 1, values, { weights: [1, NaN, ...weights], skipMissing: true })).toBe(
        expected,
      );
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test("price times quantity is exact in cents", () => {
  const line = fc.record({ cents: fc.integer(), quantity: fc.integer({ min: -5, max: 1e6 }) });
  const property = fc.property(fc.array(line, { maxLength: 600, size: "max" }), (lines) => {
    const rows = lines.map(({ cents, quantity }) => ({ price: cents / 100, quantity }));
    const total = lines.reduce(
      (all, { cents, quantity }) => all + BigInt(cents) * BigInt(quantity),
      0n,
    );
    expect(sum(rows, { by: "price", weights: "quantity", decimals: 2 })).toBe(
      Number(`${total}e-2`),
    );
  });
  fc.assert(property);
});

test("the weights of a sum may be all 0, but not infinite or too few", () => {
  expect([sum(1, 2, { weights: [0, 0] }), sum([], { weights: [] })]).toEqual([0, 0]);
  expect(sum(1, 2, { weights: [NaN, NaN] })).toBe(NaN);
  for (const weights of [[1], [1, Infinity], [-Infinity, 1]])
    expect(faultOf(() => sum(1, 2, { weights }))).toBe("range weights");
});
