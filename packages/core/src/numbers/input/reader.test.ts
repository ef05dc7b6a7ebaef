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
    for (const bad of ["1", null, undefined, true, [1]]) {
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

class Samples extends Float32Array {
  constructor(values) {
    super(values);
  }
}

/** Makes every method and getter of an array throw, on the array itself or on its prototype. */
function hostile(array, isOwn) {
  const holder = isOwn ? array : Object.create(Object.getPrototypeOf(array));
  const names = ["constructor", "slice", "subarray", "some", "every", "includes", "keys", "values"];
  const refuse = () => expect.unreachable("a method was trusted");
  for (const name of names) Object.defineProperty(holder, name, { value: refuse });
  if (!Array.isArray(array)) Object.defineProperty(holder, "length", { get: () => 3 });
  return isOwn ? array : Object.setPrototypeOf(array, holder);
}

test.each(numericFunctions(api))(
  "$name trusts no method of an array",
  ({ name, options, isPair }) => {
    const call = (values, more) =>
      api[name](...(isPair ? [values, values] : [values]), { ...options, ...more });
    for (const length of [5, 100, 600, BLOCK + 108]) {
      const values = Array.from({ length }, (_, index) => index);
      const forms = [false, true].flatMap((isOwn) =>
        [Array, Float64Array, Float32Array, Uint8Array].map((Kind) => [
          Kind.from(values),
          hostile(Kind.from(values), isOwn),
        ]),
      );
      for (const [plain, odd] of [[values, new Samples(values)], ...forms])
        for (const skipMissing of [false, true]) {
          expect(call(odd, { skipMissing })).toEqual(call(plain, { skipMissing }));
          if (!isPair) expect(call(spread(odd))).toEqual(call(plain));
        }
    }
  },
);

test("nor of an array that is an option or is pinned", () => {
  const odd = (Kind, ...values) => hostile(Kind.of(...values), false);
  expect(api.quantile([1, 3], { p: odd(Float64Array, 0, 1) })).toEqual([1, 3]);
  expect(api.histogram([1], { range: odd(Array, 0, 2), bins: 2 }).counts).toEqual([0, 1]);
  expect(api.mean([1, 3], { weights: odd(Int8Array, 1, 3) })).toBe(2.5);
  expect(sum(pin(new Samples(new Array(70_000).fill(2))))).toBe(140_000);
});

test("a detached array is a type error as an option too", () => {
  const p = Float64Array.of(0.5);
  structuredClone(p.buffer, { transfer: [p.buffer] });
  expect(faultOf(() => api.quantile([1], { p }))).toBe("type p");
});

test.each([...reductionsOf(api), ["pin", ([values]) => pin(values)]])(
  "%s closes an iterator once",
  (_, call) => {
    let closings = 0;
    const iterator = { next: () => ({ value: "1" }), return: () => ({ done: ++closings }) };
    expect(faultOf(() => call([{ [Symbol.iterator]: () => iterator }]))).toBe("type values");
    expect(closings).toBe(1);
  },
);
