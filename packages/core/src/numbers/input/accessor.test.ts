import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { reductionsOf } from "../../../test/functions.ts";
import { recipes, valuesOf } from "../../../test/numbers.ts";
import * as library from "../../index.ts";

const api = { ...library };
const { accumulator, dot, max, mean, pin, sum } = api;
const CALLS = [
  ...reductionsOf(api).map(
    ([, call]) =>
      (parts, options) =>
        call(parts, { ...options, default: null }),
  ),
  (parts, options) => api.quantile(...parts, { ...options, p: [0.1], default: null }),
  (parts, options) =>
    accumulator()
      .add(...parts, options)
      .toJSON(),
  (parts, options) => [...pin(...parts, options)].slice(-3),
];
const FORMS = [
  [(x) => ({ x }), "x"],
  [(x) => ["label", x], 1],
  [(x) => [[x]], (item) => item[0][0]],
];

test("by gives what the values alone give, in every function", () => {
  const property = fc.property(
    recipes,
    fc.constantFrom(...FORMS),
    fc.boolean(),
    (recipe, [toItem, by], skipMissing) => {
      const values = valuesOf(...recipe).map((x, index) =>
        skipMissing && index % 5 === 1 ? [null, NaN][index % 2] : x,
      );
      const items = values.map(toItem);
      for (const call of CALLS) {
        const parts = [items.slice(0, 300), items.slice(300).values()];
        expect(call(parts, { by, skipMissing })).toEqual(call([values], { skipMissing }));
      }
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test("by runs once for an item, with its index among all the values", () => {
  for (const call of CALLS) {
    const by = vi.fn((_, index) => index);
    call([["a"], 7, new Set(["b"]), Uint8Array.of(9), pin(8)], { by });
    expect(by.mock.calls).toEqual([
      ["a", 0],
      ["b", 2],
      [9, 3],
      [8, 4],
    ]);
  }
});

test("by may call back in, on the same pin", () => {
  const ones = pin(new Float64Array(70_000).fill(1));
  expect(sum(ones, { by: (x, index) => (index === 9 ? max(5, ones) : x) })).toBe(70_004);
});

test("Number reads an Int64 column, and keeps its nulls missing", () => {
  expect(sum(BigInt64Array.of(1n, 2n), { by: Number })).toBe(3);
  expect(mean([1n, null, 3n], { by: Number, skipMissing: true })).toBe(2);
});

test("with skipMissing, Number takes blank text for missing", () => {
  for (const texts of [["6", "", " "], ["6", "\t\n"].values()])
    expect(mean(texts, { by: Number, skipMissing: true })).toBe(6);
  expect(mean(["6", ""], { by: Number })).toBe(3);
});

test("a field that only some items have is missing in the others", () => {
  expect(sum([{}, null, { x: 1 }], { by: "x", skipMissing: true })).toBe(1);
  expect(sum([{ x: undefined }], { by: "x", skipMissing: true })).toBe(0);
});

const rows = [{ price: 1 }, { price: "2" }];
const stream = {
  async *[Symbol.asyncIterator]() {
    yield 1;
  },
};

test.each([
  [
    () => sum(rows, { by: "prise" }),
    'at index 0, "by" names the field "prise", which an object lacks, did you mean "price"?',
  ],
  [() => sum(rows, { by: "prise", skipMissing: true }), '"prise"'],
  [
    () => sum(rows, { by: "price" }),
    '"values" at index 1 in its field "price" must be a number, got "2"',
  ],
  [
    () => sum(rows, { by: () => null }),
    'at index 0 from "by" must be a number, got null; pass { skipMissing',
  ],
  [() => sum(rows), "pass { by }"],
  [() => sum([{ n: 1n }], { by: Number, skipMissing: true }), "must be a number, got an object"],
  [() => sum([new Date(NaN)].values(), { by: Number, skipMissing: true }), "must be a number"],
  [() => sum(stream), "accumulator"],
  [() => mean(1, new ReadableStream(), { by: "x" }), "accumulator"],
  [() => dot([1], stream), "accumulator"],
  [() => [[1], [2]].map(sum), "as a callback"],
  [() => [Float64Array.of(1)].map(mean), "as a callback"],
])("error %# names its cause", (call, words) => {
  expect(errorOf(call)).toMatchObject({ code: "type", message: expect.stringContaining(words) });
});
