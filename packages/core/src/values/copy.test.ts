import * as os from "node:os";
import { expect, test } from "vitest";
import { echo } from "../../test/calls.ts";
import { fn, t } from "../index.ts";

const defaultOf = (value) => echo(fn("f").param("a", t.any, { default: value }))().a;

test.each([JSON, Math, Reflect, Intl, console, globalThis, os])(
  "a default that is a namespace is shared: %#",
  (namespace) => {
    expect(defaultOf(namespace) === namespace).toBe(true);
    expect(defaultOf({ within: [namespace] }).within[0] === namespace).toBe(true);
  },
);

test("a copy keeps getters, symbols and hidden properties", () => {
  let count = 0;
  const original = {
    list: [],
    [Symbol.for("key")]: 1,
    get next() {
      return ++count;
    },
  };
  const copy = defaultOf(Object.defineProperty(original, "hidden", { value: 2 }));
  expect([copy.next, copy.next, copy[Symbol.for("key")], copy.hidden]).toEqual([1, 2, 1, 2]);
  expect(copy.list).not.toBe(original.list);
});

test.each([
  [[1, "a"]],
  [{ a: 1, [Symbol.for("key")]: 2 }],
  [Object.assign([1], { label: "a" })],
  [Object.assign(Object.create(null), { a: 1 })],
  [JSON.parse('{ "__proto__": 1 }')],
])("each call gets an equal copy of the flat default %j", (original) => {
  const f = echo(fn("f").param("a", t.any, { default: original }));
  expect(f().a).toStrictEqual(original);
  expect(f().a).not.toBe(f().a);
  expect(Object.getPrototypeOf(f().a)).toBe(Object.getPrototypeOf(original));
});
