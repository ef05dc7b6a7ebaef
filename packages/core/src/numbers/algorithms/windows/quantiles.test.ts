import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../../../test/calls.ts";
import { BLOCK, createRandom, KIND_NAMES, valuesOf } from "../../../../test/numbers.ts";
import { mean, median, quantile, rolling, sum } from "../../../index.ts";

const METHODS = ["linear", "lower", "higher", "nearest", "midpoint"];

/** Holds each entry of a short input, and of a long one those near an edge and some others, to `of` its window. */
function expectEntries(values, options, of, source = values) {
  const { window, minCount, skipMissing } = options;
  const entries = rolling(source, options);
  const unfilled = minCount ? 0 : window - 1;
  expect(entries).toHaveLength(Math.max(0, values.length - unfilled));
  const step = Math.ceil((entries.length * Math.min(window, values.length)) / 100_000);
  const isNearEdge = (last) => [last, last - window].some((at) => at >= -2 && (at + 2) % BLOCK < 4);
  for (let last = unfilled; last < values.length; last++) {
    if (last % step > 0 && !isNearEdge(last)) continue;
    const held = values.slice(Math.max(0, last + 1 - window), last + 1);
    const part = skipMissing ? held.filter((value) => !Number.isNaN(value)) : held;
    const expected = part.length < (minCount ?? 1) ? NaN : of(part);
    if (!Object.is(entries[last - unfilled], expected))
      expect(entries[last - unfilled], `at ${last}`).toBe(expected);
  }
}

const windowings = fc
  .record({
    window: fc.oneof(
      fc.integer({ min: 1, max: 27 }),
      fc.integer({ min: 1, max: 700 }),
      fc.constantFrom(BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK + 3),
    ),
    share: fc.constantFrom(undefined, undefined, 0, 0.5, 1),
    skipMissing: fc.boolean(),
  })
  .map(({ share, ...options }) => ({
    ...options,
    minCount: share === undefined ? undefined : Math.ceil(share * options.window) || 1,
  }));
const extras = fc.constantFrom(-1, 0, 1, 17, 300, BLOCK + 9);
const gapShares = fc.constantFrom(0, 0, 0.0001, 0.01, 0.5);
const shares = fc.oneof(
  fc.constantFrom(0, 0.25, 0.5, 0.57, 0.95, 1),
  fc.double({ min: 0, max: 1, noNaN: true }),
);

function withGaps(values, share, seed) {
  const random = createRandom(seed);
  return values.map((value) => (random() < share ? NaN : value));
}

test.each(METHODS)("each %s quantile is that of its window", (method) => {
  const odd = fc.constantFrom(NaN, Infinity, -Infinity, 0, -0, Number.MAX_VALUE);
  const runs = fc.array(fc.tuple(fc.nat(), odd, fc.constantFrom(1, 7, 400)), { maxLength: 3 });
  const kinds = fc.constantFrom(...KIND_NAMES, "integers", "zeros");
  const property = fc.property(
    windowings,
    kinds,
    extras,
    gapShares,
    runs,
    shares,
    fc.nat(),
    (options, kind, extra, gaps, runs, p, seed) => {
      const values = withGaps(valuesOf(kind, options.window + extra, seed), gaps, seed);
      for (const [place, value, length] of runs)
        values.fill(value, place % values.length, (place % values.length) + length);
      expectEntries(values, { ...options, of: "quantile", p, method }, (part) =>
        quantile(part, { p, method }),
      );
      expectEntries(values, { ...options, of: "median", method }, (part) =>
        median(part, { method }),
      );
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test.each([5, 25, 1000])(
  "a median of %d is the middle of a sort, for data in any order",
  (window) => {
    const uniform = valuesOf("uniform", 3000, window);
    const middle = (part) => {
      const sorted = Float64Array.from(part).sort();
      return (sorted[(window - 1) >> 1] + sorted[window >> 1]) / 2;
    };
    const ascending = uniform.toSorted((a, b) => a - b);
    for (const values of [uniform, ascending, ascending.toReversed(), uniform.map(Math.sign)])
      expectEntries(values, { window, of: "median" }, middle);
  },
);

test("with decimals, each entry is that function's with decimals", () => {
  const statistics = fc.constantFrom(...Object.entries({ sum, mean, median, quantile }));
  const property = fc.property(
    windowings,
    statistics,
    extras,
    gapShares,
    shares,
    fc.constantFrom(...METHODS),
    fc.constantFrom(0, 2, 9, 15),
    fc.nat(),
    (options, [of, f], extra, gaps, p, method, decimals, seed) => {
      const random = createRandom(seed);
      const size = 10 ** Math.ceil(15 * random());
      const exact = Array.from(
        { length: options.window + extra },
        () => Math.trunc((2 * random() - 1) * size) / Number(`1e${decimals}`),
      );
      const own = {
        decimals,
        ...(of === "quantile" && { p }),
        ...(f === median || f === quantile ? { method } : {}),
      };
      expectEntries(withGaps(exact, gaps, seed), { ...options, ...own, of }, (part) =>
        f(part, own),
      );
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test.each(["sum", "mean", "median"])("a %s names a value that is no such decimal", (of) => {
  for (const length of [3, BLOCK + 3]) {
    const values = new Array(length).fill(0.1).with(-1, 0.125);
    expect(errorOf(() => rolling(values, { window: 2, of, decimals: 2 })).message).toContain(
      `at index ${length - 1} must be a decimal`,
    );
  }
});

test("a window that is longer than the input costs no more than the input", () => {
  const values = valuesOf("prices", 5 * BLOCK + 1, 1);
  expectEntries(values, { window: 2 ** 50, minCount: 1, of: "median" }, median, values.values());
  expect(rolling(values.values(), { window: 2 ** 50, of: "median" })).toHaveLength(0);
});

test("no array but the result grows with the input", () => {
  const values = Float64Array.from(valuesOf("uniform", 20 * BLOCK, 1));
  const lengths = [];
  for (const Kind of [Float64Array, Int32Array]) {
    const construct = (target, args) => {
      if (typeof args[0] === "number") lengths.push(args[0]);
      return new target(...args);
    };
    vi.stubGlobal(Kind.name, new Proxy(Kind, { construct }));
  }
  const { length } = rolling(values, { window: 9000, of: "median" });
  vi.unstubAllGlobals();
  expect(lengths.filter((each) => each > 9002)).toEqual([length]);
});

test("by may ask for another rolling median, or throw", () => {
  const values = valuesOf("uniform", 2 * BLOCK, 1);
  const options = { window: 101, of: "median" };
  const expected = rolling(values, options);
  const by = (value, index) => {
    if (index === BLOCK + 5) expect(rolling(values, options)).toEqual(expected);
    return value;
  };
  expect(() => rolling(values.with(-1, "1"), options)).toThrow("must be a number");
  expect(rolling(values, { ...options, by })).toEqual(expected);
});
