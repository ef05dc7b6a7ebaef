import { expect, test } from "vitest";
import { connect } from "../../test/calls.ts";
import { fn, t } from "../index.ts";

test("the function has the declared name, and the length that JavaScript would give it", () => {
  expect([connect.name, connect.length]).toEqual(["connect", 1]);
  expect(
    fn("f")
      .param("a", t.int)
      .option("o", t.int)
      .param("b", t.int)
      .implement(() => {}).length,
  ).toBe(2);
});

test("this reaches the body", () => {
  const self = fn("self").implement(function () {
    return this;
  });
  const owner = { self };
  expect([owner.self(), self.call(5), self()]).toEqual([owner, 5, undefined]);
});

test("twenty parameters bind in order", () => {
  const names = Array.from({ length: 20 }, (_, index) => `p${index}`);
  const f = names
    .reduce((signature, name) => signature.param(name, t.string), fn("f"))
    .implement(Object.values);
  expect(f(...names)).toEqual(names);
});
