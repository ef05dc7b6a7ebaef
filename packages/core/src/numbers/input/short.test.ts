import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { numericFunctions } from "../../../test/functions.ts";
import { KIND_NAMES, valuesOf } from "../../../test/numbers.ts";
import * as library from "../../index.ts";
import { fromDouble } from "../arithmetic/dyadic.ts";
import { readShort, SHORT_LENGTH } from "./short.ts";
import { workspaceFor } from "./sources.ts";

// Every `Reader` asks for a workspace, and all arithmetic on BigInts starts from a double.
vi.mock("./sources.ts", { spy: true });
vi.mock("./short.ts", { spy: true });
vi.mock("../arithmetic/dyadic.ts", { spy: true });

const api = { ...library };
const weightsFor = ({ length }) => valuesOf("prices", length, 7);
const FUNCTIONS = numericFunctions(api);
/** These always take a reader. */
const STREAMING = ["mode", "histogram", "cumsum", "rolling"];
const CALLS = [
  ...FUNCTIONS.filter(({ name, isPair }) => !isPair && !STREAMING.includes(name)).map(
    ({ name, options }) => [name, () => options],
  ),
  ["sum", () => ({ decimals: 2 })],
  ["mean", () => ({ decimals: 15 })],
  ["mean", (values) => ({ weights: weightsFor(values) })],
  ["stddev", () => ({ ddof: 0 })],
  ["quantile", () => ({ p: 0.3 })],
  ["median", () => ({ method: "higher" })],
];
const PAIRS = FUNCTIONS.filter(({ isPair }) => isPair).map(({ name }) => name);
const FORMS = [
  (values) => [[values], {}],
  (values) => [values, {}],
  (values) => [[Float64Array.from(values, (x) => x ?? NaN)], {}],
  (values) => [[values.map((x) => ({ x }))], { by: "x" }],
  (values) => [[new Set(values.map((x) => [x]))], { by: (row) => row[0] }],
];

test.each(CALLS)("%s %# of a short input needs no reader and no BigInt", (name, optionsFor) => {
  for (const length of [10, SHORT_LENGTH]) {
    const values = valuesOf("prices", length, 1).map((x) =>
      optionsFor([]).decimals === 15 ? Math.round(x) / 1e15 : x,
    );
    for (const [args, by] of FORMS.map((form) => form(values))) {
      vi.clearAllMocks();
      api[name](...args, { ...optionsFor(values), ...by, skipMissing: true });
      expect(workspaceFor).not.toHaveBeenCalled();
      expect(fromDouble.mock.calls.length > 0).toBe(optionsFor([]).decimals === 15);
    }
  }
  const long = new Array(SHORT_LENGTH + 1).fill(0);
  api[name](long, optionsFor(long));
  expect(workspaceFor).toHaveBeenCalled();
});

test.each([...PAIRS, "variance", "summary"])("%s of one block needs no BigInt", (name) => {
  for (const length of [10, 5000]) {
    vi.clearAllMocks();
    api[name](
      valuesOf("prices", length, 1),
      valuesOf("prices", length, 2).slice(0, PAIRS.includes(name) ? length : 1),
    );
    expect([fromDouble.mock.calls.length, workspaceFor.mock.calls.length > 0]).toEqual([
      0,
      length > 10,
    ]);
  }
});

test.each(["sum", "mean", "min", "max"])("%s reads one short array where it lies", (name) => {
  vi.clearAllMocks();
  api[name](valuesOf("prices", SHORT_LENGTH, 1));
  expect(readShort).not.toHaveBeenCalled();
});

const odd = fc.tuple(fc.nat(), fc.constantFrom(NaN, 0, -0, Infinity, -Infinity));
const inputs = fc
  .tuple(
    fc.constantFrom(...KIND_NAMES),
    fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: SHORT_LENGTH })),
    fc.nat(),
    fc.array(odd, { maxLength: 2 }),
  )
  .map(([kind, length, seed, odds]) => {
    const values = valuesOf(kind, length, seed);
    for (const [place, value] of odds) values[place % length] = value;
    return values;
  });

function outcomeOf(call) {
  try {
    return call();
  } catch ({ message }) {
    return message;
  }
}

test.each(CALLS)("%s %# of a short input gives the bits of a stream", (name, optionsFor) => {
  const property = fc.property(
    inputs,
    fc.constantFrom(...FORMS),
    fc.boolean(),
    (values, form, skipMissing) => {
      const [args, by] = form(values);
      const options = { ...optionsFor(values), ...(skipMissing && { skipMissing }) };
      const last = Object.keys({ ...options, ...by }).length > 0 ? [{ ...options, ...by }] : [];
      expect(outcomeOf(() => api[name](...args, ...last))).toEqual(
        outcomeOf(() => api[name](values.values(), options)),
      );
    },
  );
  fc.assert(property, { numRuns: 1000 });
});

test("one block gives the bits of exact arithmetic on its moments", () => {
  const property = fc.property(inputs, (values) => {
    expect(api.summary(values)).toEqual(api.accumulator().add(values).summary());
  });
  fc.assert(property, { numRuns: 2000 });
});

test.each(PAIRS)("%s of short inputs gives the bits of streams", (name) => {
  const property = fc.property(inputs, fc.boolean(), (a, skipMissing) => {
    const [b, options] = [a.toReversed(), { skipMissing, default: null }];
    expect(api[name](a, b, options)).toBe(api[name](a.values(), b.values(), options));
  });
  fc.assert(property, { numRuns: 1000 });
});

test("NaN among decimals propagates, however many places they have", () => {
  expect(api.mean(new Array(10).fill(0).with(5, NaN), { decimals: 15 })).toBe(NaN);
});

test.each([Array, Set])(
  "by runs once for an item of %o when a call fails or falls back",
  (Kind) => {
    for (const last of ["1", null, 1e300, -0, NaN]) {
      for (const [name, optionsFor] of CALLS) {
        const values = [0, 0.125, last];
        const by = vi.fn((index) => values[index]);
        const items = Kind === Set ? new Set([0, 1, 2]) : [0, 1, 2];
        outcomeOf(() => api[name](items, { ...optionsFor(values), by }));
        expect(by.mock.calls).toEqual([
          [0, 0],
          [1, 1],
          [2, 2],
        ]);
      }
    }
  },
);

test("a getter or by that calls back in, to any depth, does not spoil the block", () => {
  const values = Object.defineProperty([1, 2, 0], 2, { get: () => api.median([9, 9, 3, 3, 3]) });
  expect([api.median(values), api.variance(values)]).toEqual([2, 1]);
  const nested = (depth) =>
    api.sum([1, 2, 3], { by: (x) => (x === 2 && depth > 0 ? nested(depth - 1) : x) });
  expect(nested(9)).toBe(42);
  const running = api.accumulator().add(7).add(8);
  expect(api.sum([1, 2, 3], { by: (x) => x * running.toJSON().count })).toBe(12);
});

test("a Set that by makes endless is refused", () => {
  const set = new Set([0]);
  expect(errorOf(() => api.sum(set, { by: (x) => set.add(x + 1).size })).message).toContain("grew");
});

test("no result shares memory with another, or with the input", () => {
  const input = Float64Array.of(3, 1, 2);
  const calls = [
    () => api.cumsum(input),
    () => api.rolling(input, { window: 1 }),
    () => api.polynomial(0, 1)(input),
  ];
  const results = [...calls, ...calls].map((call) => call());
  expect(new Set([input, ...results].map(({ buffer }) => buffer)).size).toBe(7);
  expect(results.map(({ buffer }) => buffer.byteLength)).toEqual(new Array(6).fill(24));
});
