import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { exactMean, exactSum, exactVariance, isClose } from "../../../test/exact.ts";
import { recipes, valuesOf } from "../../../test/numbers.ts";
import { rolling } from "../../index.ts";

const plainSum = (values) =>
  values.filter((value) => !Number.isFinite(value)).reduce((a, b) => a + b);
const exactly = (exact) => (values) =>
  values.every(Number.isFinite) ? exact(values) : plainSum(values);
const ORACLES = {
  sum: exactly(exactSum),
  mean: exactly(exactMean),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
};

const odd = fc.constantFrom(
  NaN,
  Infinity,
  -Infinity,
  1e300,
  -1e17,
  1e-300,
  0,
  -0,
  Number.MAX_VALUE,
);
const windows = fc.oneof(
  fc.integer({ min: 1, max: 6 }),
  fc.integer({ min: 1, max: 300 }),
  fc.constant(8200),
);

test.each(["sum", "mean", "min", "max", "variance", "stddev"])(
  "each %s keeps its promise for its window alone",
  (of) => {
    const runs = fc.array(fc.tuple(fc.nat(), odd, fc.constantFrom(1, 1, 7)), { maxLength: 3 });
    const property = fc.property(
      recipes,
      runs,
      windows,
      fc.boolean(),
      fc.nat(2),
      (recipe, spikes, window, skipMissing, ddof) => {
        const values = valuesOf(...recipe);
        const places = spikes.map(([place, value, length], index) => {
          const at = (place >> index) % values.length;
          values.fill(value, at, at + length);
          return at;
        });
        const entries = rolling(values, { window, of, skipMissing, ddof });
        expect(entries).toHaveLength(Math.max(0, values.length - window + 1));
        const around = places.flatMap((at) => [at - window, at - window + 1, at, at + 1, at + 7]);
        const spaced = [0, 0.3, 0.6, 0.999].map((share) => Math.floor(share * entries.length));
        for (const start of [...spaced, 1, window, ...around].filter((index) => index in entries)) {
          const part = values
            .slice(start, start + window)
            .filter((value) => !(skipMissing && Number.isNaN(value)));
          if (ORACLES[of]) expect(entries[start]).toBe(part.length > 0 ? ORACLES[of](part) : NaN);
          else if (part.length <= ddof || !part.every(Number.isFinite))
            expect(entries[start]).toBe(NaN);
          else
            expect(
              isClose(entries[start], exactVariance(part, ddof), of === "stddev"),
              `at ${start}`,
            ).toBe(true);
        }
      },
    );
    fc.assert(property, { numRuns: 200 });
  },
);

test("constant windows have no spread at all, even after a spike", () => {
  const values = new Array(40).fill(0.1).with(3, 1e17);
  expect([...rolling(values, { window: 5, of: "stddev" }).subarray(4)]).toEqual(
    new Array(32).fill(0),
  );
});

test("it takes any input, and a window longer than that gives no entries", () => {
  expect([...rolling(1, new Set([3]), [null, 5], { window: 2, skipMissing: true })]).toEqual([
    2, 3, 5,
  ]);
  expect([...rolling([{ x: 1 }, { x: 2 }], { window: 2, of: "max", by: "x" })]).toEqual([2]);
  expect([rolling([1].values(), { window: 2 ** 40 }), rolling([], { window: 1 })]).toEqual([
    new Float64Array(0),
    new Float64Array(0),
  ]);
  expect(rolling([], { window: 1, default: null })).toBeNull();
});

test("its options are checked", () => {
  const options = [
    {},
    { window: 0 },
    { window: 1.5 },
    { window: 1, of: "median" },
    { window: 1, ddof: -1 },
  ];
  expect(options.map((each) => faultOf(() => rolling([1], each)))).toEqual([
    "missing window",
    "range window",
    "type window",
    "type of",
    "range ddof",
  ]);
});
