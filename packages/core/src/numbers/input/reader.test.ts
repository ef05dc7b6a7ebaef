import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import { numericFunctions, reductionsOf } from "../../../test/functions.ts";
import { BLOCK, createRandom, LENGTHS, recipes, valuesOf } from "../../../test/numbers.ts";
import * as library from "../../index.ts";

const api = { ...library };
const { max, named, partial, pin, signatureOf, spread, sum, variance } = api;
const REDUCTIONS = numericFunctions(api).filter(({ isPair }) => !isPair);

function inSharedView(values) {
  const view = new Float64Array(new SharedArrayBuffer(8 * values.length + 24), 8, values.length);
  view.set(values);
  return view;
}

const FORMS = [
  (part) => [part],
  (part) => part.slice(0, 5).concat([part.slice(5)]),
  (part) => [Float64Array.from(part)],
  (part) => [inSharedView(part)],
  (part) => [part.values()],
  (part) => [spread(part)],
  (part) => [spread([part, []].values())],
  (part) => [pin(part)],
];

test.each(REDUCTIONS)("$name gives the same bits for every form and split", ({ name, options }) => {
  const parts = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...FORMS)), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(recipes, parts, (recipe, splits) => {
    const values = valuesOf(...recipe);
    const starts = [0, ...splits.slice(1).map(([cut]) => cut % values.length)].sort(
      (a, b) => a - b,
    );
    const args = splits.flatMap(([, form], index) =>
      form(values.slice(starts[index], starts[index + 1])),
    );
    expect(api[name](...args, { ...options, default: null })).toEqual(
      api[name](values, named({ ...options, default: null })),
    );
  });
  fc.assert(property, { numRuns: 40 });
});

test.each([Float32Array, Int8Array, Uint8ClampedArray, Uint16Array, Int32Array, Uint32Array])(
  "%o reads as its values",
  (Typed) => {
    const values = Typed.from(valuesOf("prices", 2 * BLOCK + 9, 1)).subarray(1);
    expect(api.summary(values)).toEqual(api.summary([...values]));
  },
);

test("arrays and options from another realm read like local ones", () => {
  expect(
    sum(
      ...runInNewContext("[[1], new Float64Array([2, NaN]), new Set([3]), { skipMissing: true }]"),
    ),
  ).toBe(6);
});

test.each([0.001, 0.3, 0.999])("skipping a share of %d equals filtering first", (share) => {
  const random = createRandom(1);
  const values = valuesOf("uniform", 5 * BLOCK, 1).map((value) => (random() < share ? NaN : value));
  const mixed = values.map((value, index) =>
    Number.isNaN(value) ? [null, undefined, NaN][index % 3] : value,
  );
  const expected = api.summary(values.filter((value) => !Number.isNaN(value)));
  for (const form of [Float64Array.from(values), mixed, mixed.values()]) {
    expect(api.summary(null, form, NaN, new Array(3), { skipMissing: true })).toEqual(expected);
  }
});

test("a bad value is a type error with its index at every length, and the input is unchanged", () => {
  for (const length of LENGTHS) {
    for (const bad of ["1", null, undefined, true, 1n, [1]]) {
      const values = Object.freeze(new Array(length).fill(1.5).with(length - 1, bad));
      const { code, message } = errorOf(() => sum(values));
      expect([code, message.includes(`at index ${length - 1} must be a number`)]).toEqual([
        "type",
        true,
      ]);
      expect(message.includes("{ skipMissing: true }")).toBe(bad === null || bad === undefined);
    }
  }
});

test("errors say which argument, and refuse what would be coerced", () => {
  expect(errorOf(() => sum(1, [2, "3"], { skipMissing: true })).message).toContain(
    'at index 1 of argument 2 must be a number, got "3"',
  );
  expect(errorOf(() => sum(1, null)).message).toContain("at index 1 must be a number, got null");
  for (const bad of [
    "12",
    true,
    1n,
    new BigInt64Array(1),
    new Array(1),
    new Map([[1, 2]]),
    new DataView(new ArrayBuffer(8)),
  ]) {
    expect(faultOf(() => sum(bad))).toBe("type values");
  }
  expect(faultOf(() => sum(1, { skipMising: true }))).toBe("unknown skipMising");
});

test.each(["sum", "median", "pin"])("%s refuses a detached buffer", (name) => {
  const values = new Float64Array(4);
  structuredClone(values.buffer, { transfer: [values.buffer] });
  expect(errorOf(() => api[name](values)).message).toContain("detached");
});

test.each(reductionsOf(api))(
  "%s of no values follows the rule, and leaves its input alone",
  (name, call) => {
    const none = new Float64Array(0);
    const identity = { sum: 0, norm: 0, product: 1, cumsum: none, rolling: none }[name];
    expect(identity === undefined ? faultOf(() => call([[]])) : call([])).toEqual(
      identity ?? "empty values",
    );
    const gaps = name === "cumsum" || name === "rolling" ? [] : [null];
    expect(call([gaps], { skipMissing: true, default: "none" })).toBe("none");
    const values = Float64Array.from(valuesOf("uniform", 3 * BLOCK, 1)).with(5, NaN);
    const before = values.slice();
    call([values], { skipMissing: true });
    call([values.subarray(6)]);
    expect(Buffer.from(values.buffer).equals(Buffer.from(before.buffer))).toBe(true);
  },
);

test("an iterator or a getter that calls back in, or throws, leaves every result right", () => {
  const ones = new Float64Array(BLOCK + 1).fill(1);
  function* nested(depth) {
    for (let index = 0; index < 3; index++) yield depth > 0 ? sum(nested(depth - 1)) : sum(ones);
  }
  expect(sum(ones.subarray(3), nested(5))).toBe(BLOCK - 2 + 3 ** 6 * (BLOCK + 1));
  const withGetter = Object.defineProperty(new Array(1000).fill(2), 500, { get: () => max(ones) });
  expect(sum(withGetter)).toBe(1999);
  function* failing() {
    yield* ones;
    throw new Error("broken");
  }
  expect(() => variance(failing())).toThrow("broken");
  expect(sum(ones)).toBe(BLOCK + 1);
});

test("an iterator is closed when one of its values is refused", () => {
  let isClosed = false;
  function* values() {
    try {
      yield* [1, "2", 3];
    } finally {
      isClosed = true;
    }
  }
  expect([faultOf(() => sum(values())), isClosed]).toEqual(["type values", true]);
});

test("the functions have signatures like a user's", () => {
  expect(signatureOf(variance).parameters.map(({ name }) => name)).toEqual([
    "values",
    "ddof",
    "skipMissing",
    "default",
    "by",
  ]);
  const lenient = partial(sum, { skipMissing: true });
  expect([lenient(1, null, [2]), sum(named({ values: [1, 2] })), sum.name]).toEqual([3, 3, "sum"]);
  expect(errorOf(() => lenient(["1"])).stack).toContain("reader.test.ts");
});
