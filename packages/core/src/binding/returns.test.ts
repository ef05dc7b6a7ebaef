import { expect, test } from "vitest";
import { z } from "zod";
import { onEveryTier } from "../../test/calls.ts";
import {
  ArgumentError,
  builder,
  fn,
  overload,
  partial,
  ResultError,
  signatureOf,
  t,
} from "../index.ts";

const half = fn("half").param("n", t.int).returns(t.int);
const checked = half.implement(({ n }) => n / 2);

function errorOf(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

test("a wrong result is a ResultError, which is not the caller's fault", () => {
  expect(checked(4)).toBe(2);
  const error = errorOf(() => checked(3));
  expect(error.message).toBe("half: the result must be int, got 1.5\n  half(n: int): int");
  expect([ResultError, TypeError, ArgumentError].map((kind) => error instanceof kind)).toEqual([
    true,
    true,
    false,
  ]);
  expect(signatureOf(half).returns).toBe("int");
});

test("it holds through every helper", () => {
  const calls = [
    () => overload(checked)(3),
    () => partial(checked, { n: 3 })(),
    () => partial(half, { n: 3 }).implement(({ n }) => n / 2)(),
    () => builder(checked).n(3).build(),
  ];
  for (const call of calls) expect(call).toThrow(ResultError);
});

test("the result is converted once", () => {
  const url = t.convert(t.string, t.instance(URL), (text) => new URL(text));
  const link = fn("link")
    .param("text", t.string)
    .returns(url)
    .implement(({ text }) => text);
  expect(link("https://example.com/a").pathname).toBe("/a");
  expect(errorOf(() => link("nope"))).toMatchObject({
    name: "ResultError",
    cause: { code: "ERR_INVALID_URL" },
  });
  const next = fn("next")
    .param("n", t.int)
    .returns(z.number().transform((n) => n + 1));
  expect(
    partial(
      next.implement(({ n }) => n),
      {},
    )(1),
  ).toBe(2);
});

test("a secret stays out of the message, and a second returns is refused", () => {
  const echo = fn("echo").param("key", t.string, { secret: true }).returns(t.int);
  expect(() => echo.implement(({ key }) => key)("hunter2")).toThrow("must be int, got a string");
  expect(() => half.returns(t.int)).toThrow("only one returns");
  expect(() => fn("f").returns(Number)).toThrow("f: returns: expected a t.* type");
});

test.each([
  ["an object of optional keys", z.object({ id: z.number().optional() })],
  ["a schema with a fallback", z.string().catch("none")],
  ["a union with such a schema", t.nullable(z.object({}))],
])("%s does not swallow the promise of a body", (_, type) => {
  const load = fn("load")
    .returns(type)
    .implement(() => Promise.reject(new Error("must not go unhandled")));
  onEveryTier(() =>
    expect(errorOf(load)).toMatchObject({
      name: "ResultError",
      message: expect.stringContaining("does not wait"),
    }),
  );
});

test("a type that keeps a promise, or is meant to convert one, takes it", () => {
  const promise = Promise.resolve(1);
  const resultAs = (type) =>
    fn("f")
      .returns(type)
      .implement(() => promise)();
  for (const type of [t.any, t.object, t.instance(Promise), z.any()])
    expect(resultAs(type)).toBe(promise);
  const inList = t.convert(t.instance(Promise), t.array(t.any), (value) => [value]);
  expect(resultAs(inList)).toEqual([promise]);
});
