import { createRequire } from "node:module";
import * as imported from "@variadic/core";
import { expect, test } from "vitest";

const required = createRequire(import.meta.url)("@variadic/wasm");

test.each([
  ["core by import, with values from wasm by require", imported, required],
  ["wasm by require, with values from core by import", required, imported],
])("%s", (_, a, b) => {
  const number = b.t.convert(b.t.string, b.t.int, Number);
  const f = a
    .fn("f")
    .param("x", number)
    .rest("ys", b.t.int)
    .implement((record) => record);
  const g = b
    .fn("f")
    .param("flag", a.t.boolean)
    .implement(() => "g");
  expect([f(b.named({ x: "1" })), f(b.spread([1, 2]))]).toEqual([
    { x: 1, ys: [] },
    { x: 1, ys: [2] },
  ]);
  expect([
    a.overload(f, b.overload(g))(true),
    b.partial(f, { x: 1 })().x,
    b.builder(f).x(2).build().x,
  ]).toEqual(["g", 1, 2]);
  expect(a.sum(b.pin(new Float64Array(100_000).fill(0.1)))).toBe(10_000);
  expect(a.accumulator().merge(b.accumulator().add(1, 2)).summary().sum).toBe(3);
  expect(a.ArgumentError).not.toBe(b.ArgumentError);
  expect(() => f()).toThrow(b.ArgumentError);
  expect(() => a.fn()).toThrow(b.SignatureError);
});
