import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { BLOCK, createRandom, KIND_NAMES, valuesOf } from "../../../test/numbers.ts";
import { expectWindows } from "../../../test/windows.ts";
import { cumsum, rolling } from "../../index.ts";
import { ExactSum } from "../arithmetic/exact-sum.ts";
import { Limbs } from "../arithmetic/limbs.ts";

const STATISTICS = ["sum", "mean", "min", "max", "variance", "stddev"];

const odd = fc.constantFrom(
  NaN,
  Infinity,
  -Infinity,
  1e300,
  -1e17,
  1e9,
  1e-9,
  1e-300,
  0,
  -0,
  Number.MAX_VALUE,
);
const runs = fc.array(fc.tuple(fc.nat(), odd, fc.constantFrom(1, 1, 7, 400)), { maxLength: 3 });
const windows = fc.oneof(
  fc.integer({ min: 1, max: 9 }),
  fc.integer({ min: 1, max: 300 }),
  fc.constantFrom(1024, BLOCK / 2 + 1, BLOCK - 1, BLOCK, BLOCK + 1, 9000, 2 * BLOCK + 3),
);
const cases = fc.record({
  // The oracle and the slow path take too long on these two at such lengths. They have a test of their own.
  kind: fc.constantFrom(
    ...KIND_NAMES.filter((kind) => !["everyExponent", "overflowOnTheWay"].includes(kind)),
  ),
  extra: fc.constantFrom(-1, 0, 1, 17, 300, 1100, BLOCK + 9),
  seed: fc.nat(),
  runs,
  gaps: fc.constantFrom(0, 0, 0.01, 0.5),
  window: windows,
  skipMissing: fc.boolean(),
  ddof: fc.nat(2),
  share: fc.constantFrom(undefined, undefined, 0, 0.5, 1),
});

test.each(STATISTICS)("each %s keeps its promise for its window alone", (of) => {
  const property = fc.property(cases, ({ kind, extra, seed, runs, gaps, share, ...options }) => {
    const random = createRandom(seed);
    const values = valuesOf(kind, options.window + extra, seed).map((value) =>
      random() < gaps ? NaN : value,
    );
    const places = runs.map(([place, value, length], index) => {
      const at = (place >> index) % (values.length || 1);
      values.fill(value, at, at + length);
      return at;
    });
    const minCount = share === undefined ? undefined : Math.ceil(share * options.window) || 1;
    expectWindows(values, { ...options, of, minCount }, places);
  });
  fc.assert(property, { numRuns: 100 });
});

test.each(STATISTICS)("each %s holds over every exponent, and where a sum overflows", (of) => {
  for (const kind of ["everyExponent", "overflowOnTheWay"])
    for (const window of [2, 5, 100]) expectWindows(valuesOf(kind, 400, window), { window, of });
});

test.each([2, 3, 6, 10, 1000])(
  "a mean of %d is right at a tie, and on both sides of it",
  (window) => {
    const random = createRandom(window);
    // Neighbouring doubles make ties, and a rare small value tips them.
    const values = Array.from(
      { length: 3 * window + 600 },
      () => 1 + Math.floor(4 * random()) * 2 ** -52,
    );
    const every = values.map((_, index) => index);
    expectWindows(values, { window }, every);
    for (const nudge of [2 ** -70, -(2 ** -100), 1e-300])
      expectWindows(
        values.map((value, index) => (index % 200 === 50 ? nudge : value)),
        { window },
        every,
      );
  },
);

test.each(STATISTICS)("the %s of zeros has the right sign across blocks and gaps", (of) => {
  for (const window of [2, 3, 20, 9000]) {
    const values = new Array(3 * BLOCK)
      .fill(1)
      .fill(-0, BLOCK - 30, BLOCK - 1)
      .fill(NaN, BLOCK - 1, BLOCK + 2);
    values.fill(-0, BLOCK + 40).fill(0, 2 * BLOCK + 2000, 2 * BLOCK + 2001);
    const places = Array.from({ length: 80 }, (_, index) => BLOCK - 35 + index);
    expectWindows(values, { window, of, skipMissing: true }, [...places, 2 * BLOCK + 2000]);
  }
});

test.each([
  ["uniform values", (values) => values],
  ["prices", () => valuesOf("prices", 50_000, 1)],
  ["gaps", (values) => values.map((value, index) => (index % 97 ? value : NaN))],
  ["a spike", (values) => values.with(1000, 1e17)],
  ["an infinity", (values) => values.with(1000, Infinity)],
  // While it is in the window, each tie goes the slow way. Cubes make few.
  [
    "a value off the grids",
    (values) => values.map((value) => value ** 3 + value / 3).with(1000, 1e-30),
  ],
  ["a growing size", (values) => values.map((value, index) => value * 2 ** (index / 5000))],
])("on %s, few sums leave the fast path", (_, change) => {
  const values = change(valuesOf("uniform", 50_000, 1));
  const slowPath = vi.spyOn(ExactSum.prototype, "over");
  const calls = ["sum", "mean"].flatMap((of) =>
    [2, 100, 20_000].map((window) => () => rolling(values, { window, of, skipMissing: true })),
  );
  for (const call of [...calls, () => cumsum(values, { skipMissing: true })]) {
    slowPath.mockClear();
    call();
    expect(slowPath.mock.calls.length).toBeLessThan(2000);
  }
  slowPath.mockRestore();
});

test("a mean near the top of the range mostly needs no BigInt", () => {
  const slowPath = vi.spyOn(Limbs.prototype, "toDyadic");
  const values = valuesOf("uniform", 2000, 1).map(
    (value, index) => value * 10 ** (index % 7 ? 290 : -200),
  );
  expectWindows(
    values.map((value) => value / 3),
    { window: 100 },
  );
  expect(slowPath.mock.calls.length).toBeLessThan(200);
  slowPath.mockRestore();
});

test("with minCount each value has an entry, and a long window costs no more than the input", () => {
  const series = (options) => [...rolling([1, 3, NaN, 5, 7], { window: 3, ...options })];
  expect(series({ minCount: 2, skipMissing: true })).toEqual([NaN, 2, 2, 4, 6]);
  expect(series({ minCount: 1 })).toEqual([1, 2, NaN, NaN, NaN]);
  expect(series({ minCount: 3, skipMissing: true })).toEqual(new Array(5).fill(NaN));
  const values = valuesOf("prices", 20_000, 1);
  expect(rolling(values.values(), { window: 2 ** 50, minCount: 1, of: "sum" })).toEqual(
    cumsum(values),
  );
  for (const of of STATISTICS) expectWindows(values, { window: 2 ** 50, minCount: 2, of });
});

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
    { window: 1, of: "mode" },
    { window: 1, ddof: -1 },
    { window: 2, minCount: 0 },
    { window: 2, minCount: 3 },
    { window: 2, minCount: 1.5 },
    { window: 1, of: "quantile" },
    { window: 1, of: "quantile", p: 1.5 },
    { window: 1, of: "quantile", p: [0.5] },
    { window: 1, of: "median", p: 0.5 },
    { window: 1, method: "lower" },
    { window: 1, of: "max", decimals: 2 },
    { window: 1, decimals: 16 },
  ];
  expect(options.map((each) => faultOf(() => rolling([1], each)))).toEqual([
    "missing window",
    "range window",
    "type window",
    "type of",
    "range ddof",
    "range minCount",
    "range minCount",
    "type minCount",
    "missing p",
    "range p",
    "type p",
    "conflict p",
    "conflict method",
    "conflict decimals",
    "range decimals",
  ]);
});
