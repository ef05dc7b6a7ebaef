import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf } from "../../test/calls.ts";
import { HOT_CALLS } from "../functions/route-cache.ts";
import { explain, fn, named, overload, partial, ResultError, t } from "../index.ts";

const one = (type, settings) => echo(fn("f").param("a", type, settings));
const anything = echo(fn("f").rest("others", t.any));

/** Each place where a type can stand: the function, and its arguments for a value. */
const PLACES = {
  "a parameter": [one, (x) => [x]],
  "a name": [one, (a) => [named({ a })]],
  "an array": [(type) => one(t.array(type)), (x) => [[x]]],
  "a union": [(type) => one(t.union(type, t.any)), (x) => [x]],
  "a guard's parent": [(type) => one(t.guard("any", () => true, type)), (x) => [x]],
  "a conversion's source": [(type) => one(t.convert(type, t.boolean, Boolean)), (x) => [x]],
  "a conversion's result": [
    (type) => one(t.convert(t.array(t.any), type, ([x]) => x)),
    (x) => [[x]],
  ],
  "a rest": [(type) => echo(fn("f").rest("a", type)), (x) => ["ok", x]],
  "a whole rest": [(type) => echo(fn("f").rest("a", type)), (x) => [[x]]],
  "adjacent rests": [(type) => echo(fn("f").rest("a", type).rest("b", t.int)), (x) => [x, 1]],
  "a group": [(type) => echo(fn("f").rest("a", t.group(t.int, type))), (x) => [1, x]],
  "an option": [(type) => echo(fn("f").option("a", type)), (a) => [{ a }]],
  extras: [(type) => echo(fn("f").extras("a", type)), (key) => [{ key }]],
  "an overload": [(type) => overload(anything, one(type)), (x) => [x]],
  "a losing overload": [
    (type) => overload(one(t.string), echo(fn("f").rest("a", type))),
    (x) => [x],
  ],
};

const refusal = new Error("no");
const refuse = (text) => {
  if (text !== "ok") throw refusal;
  return text;
};

// Each answers at once for "ok", so that a function can get hot.
describe.each([
  [
    "a guard's promise",
    t.guard("known", (x) => x === "ok" || Promise.resolve(true), t.string),
    /asynchronous/,
  ],
  [
    "a guard's rejection",
    t.guard("known", (x) => x === "ok" || Promise.reject(refusal), t.string),
    /does not wait/,
  ],
  [
    "a schema's promise",
    z.string().refine((x) => x === "ok" || Promise.resolve(true)),
    /asynchronous/,
  ],
  ["a zod transform that throws", z.string().transform(refuse), /threw/],
  ["a valibot transform that throws", v.pipe(v.string(), v.transform(refuse)), /threw: no/],
])("%s is an error", (_, type, words) => {
  test.each(Object.entries(PLACES))(
    "in %s, on first calls and hot ones",
    (_, [declare, argsFor]) => {
      const f = declare(type);
      for (const calls of [0, 3, 2 * HOT_CALLS]) {
        for (let turn = 0; turn < calls; turn++) f(...argsFor("ok"));
        expect(errorOf(() => f(...argsFor("eve")))).toMatchObject({
          code: "type",
          parameter: "a",
          message: expect.stringMatching(words),
        });
      }
    },
  );

  test("for the helpers, a derived value, a default and a result", () => {
    expect(explain(one(type), ["eve"]).error).toMatchObject({ code: "type", parameter: "a" });
    expect(faultOf(() => partial(one(type), { a: "eve" }))).toBe("type a");
    expect(faultOf(() => one(type, { derive: () => "eve" })())).toBe("type a");
    expect(() => one(type, { default: "eve" })()).toThrow(words);
    expect(
      fn("f")
        .returns(type)
        .implement(() => "eve"),
    ).toThrow(ResultError);
  });
});

test("what a schema threw is the cause", () => {
  const json = v.pipe(v.string(), v.transform(JSON.parse));
  expect(errorOf(() => one(json)("{oops")).cause).toBeInstanceOf(SyntaxError);
});

test("a guard's own error passes unchanged through a call, and explain reports it", () => {
  const f = one(t.guard("known", refuse));
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) f("ok");
  expect(() => f("eve")).toThrow(refusal);
  for (const target of [f, overload(f, anything)]) {
    expect(explain(target, ["eve"]).error).toMatchObject({
      parameter: "a",
      message: expect.stringContaining("could not be checked: no"),
    });
  }
});

test("a promise that is refused leaves no unhandled rejection", async () => {
  const unhandled = vi.fn();
  process.on("unhandledRejection", unhandled);
  const fail = () => Promise.reject(refusal);
  for (const call of [
    () => one(t.guard("g", fail))(1),
    () => one(t.convert(t.string, t.int, fail))("1"),
    () => one(t.int, { derive: fail })(),
    fn("f").returns(t.int).implement(fail),
  ])
    expect(call).toThrow("does not wait");
  await new Promise((resolve) => setTimeout(resolve));
  process.off("unhandledRejection", unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

test("a promise is still a value for a type that takes one", () => {
  const promise = Promise.resolve();
  expect(one(t.convert(t.string, t.instance(Promise), () => promise))("a").a).toBe(promise);
});
