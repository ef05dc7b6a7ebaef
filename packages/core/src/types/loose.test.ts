import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { faultOf, onEveryTier } from "../../test/calls.ts";
import { fn, fromStrings, SignatureError, t, toJSONSchema } from "../index.ts";

const one = (type) =>
  fn("f")
    .param("a", type)
    .wrap((a) => a);

class Counts {
  apples = 1;
}

/** What implements `ReadonlySet` or `ReadonlyMap` by hand. */
function viewOf(collection) {
  return {
    has: (key) => collection.has(key),
    get: collection.get?.bind(collection),
    [Symbol.iterator]: () => collection[Symbol.iterator](),
  };
}

test.each([
  ["record", t.record(t.int), [new Counts()], [{ a: "1" }, [1], new Map(), "a"]],
  ["Set", t.set(t.int), [viewOf(new Set([1]))], [viewOf(new Set(["1"])), [1], new Map([[1, 1]])]],
  ["Map", t.map(t.int, t.int), [viewOf(new Map([[1, 1]]))], [new Map([[1, "1"]]), new Set(), {}]],
  ["Date", t.date, [new Date(Number.NaN), runInNewContext("new Date(NaN)")], [0, "2026-01-01", {}]],
  [
    "instance",
    t.instance(Uint8Array),
    [runInNewContext("new Uint8Array()")],
    [new Int8Array(), []],
  ],
])("a loose %s takes what only TypeScript's type does", (_, type, wider, wrong) => {
  const [strict, loose] = [one(type), one(t.loose(type))];
  onEveryTier(() => {
    for (const value of wider) {
      expect(faultOf(() => strict(value))).toBe("type a");
      expect(loose(value)).toBe(value);
    }
    for (const value of wrong) expect(faultOf(() => loose(value))).toBe("type a");
  });
  expect(toJSONSchema(loose)).toEqual(toJSONSchema(strict));
});

test("a loose Date is read from text", () => {
  const f = one(t.loose(t.date));
  expect(f(fromStrings(f, { a: "2026-01-02" }))).toEqual(new Date("2026-01-02"));
});

test("other types have no loose form", () => {
  expect(() => t.loose(t.string)).toThrow(SignatureError);
});
