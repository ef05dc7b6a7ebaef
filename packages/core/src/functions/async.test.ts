import fc from "fast-check";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { echo } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import {
  bind,
  builder,
  explain,
  fn,
  named,
  overload,
  partial,
  ResultError,
  SignatureError,
  spread,
  t,
} from "../index.ts";
import { HOT_CALLS } from "./route-cache.ts";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 0, value));
const isAda = (name) => later(name === "ada");
const known = t.guard("known", isAda, t.string);
const one = (type, settings) => echo(fn("f").param("a", type, settings).async());
const fault = (code, parameter) =>
  expect.objectContaining({ name: "ArgumentError", code, parameter });

test.each([
  ["a guard", known],
  ["a zod schema", z.string().refine(isAda)],
  ["a valibot schema", v.pipeAsync(v.string(), v.checkAsync(isAda))],
])("%s is awaited wherever it stands", async (_, type) => {
  const f = echo(
    fn("f")
      .async()
      .param("a", t.array(t.union(type, t.int)))
      .rest("pairs", t.group(t.int, type))
      .option("b", type, { default: "ada" })
      .extras("others", type),
  );
  expect(await f(["ada", 1], 2, "ada", { c: "ada" })).toEqual({
    a: ["ada", 1],
    pairs: [[2, "ada"]],
    b: "ada",
    others: { c: "ada" },
  });
  await expect(f(["ada", "eve"])).rejects.toThrow('"a" at index 1');
  await expect(f([], 1, "eve")).rejects.toEqual(fault("type", "pairs"));
  await expect(f([], { b: "eve" })).rejects.toEqual(fault("type", "b"));
  await expect(f([], { c: "eve" })).rejects.toEqual(fault("type", "c"));
});

test("it always gives a promise, on first calls and hot ones", async () => {
  const f = fn("f")
    .param("a", t.int)
    .async()
    .wrap(function (a) {
      if (a < 0) throw this;
      return a;
    });
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) await expect(f(turn)).resolves.toBe(turn);
  await expect(f("1")).rejects.toEqual(fault("type", "a"));
  await expect(f.call("self", -1)).rejects.toBe("self");
});

test("each check, conversion and derive runs once for a value, and in order", async () => {
  const ran = [];
  const step = (name, run) => async (value) => {
    ran.push(name);
    return run(await later(value));
  };
  const schema = v.pipeAsync(v.string(), v.transformAsync(step("schema", (text) => ({ text }))));
  const length = t.convert(
    t.guard("g", step("guard", Boolean), schema),
    t.int,
    step("convert", ({ text }) => text.length),
  );
  const f = echo(
    fn("f")
      .param(
        "a",
        t.guard(
          "positive",
          step("result", (n) => n > 0),
          length,
        ),
        { optional: true },
      )
      .option("b", t.int, { derive: step("derive", ({ a }) => a + 1) })
      .async(),
  );
  expect(await f("abc")).toEqual({ a: 3, b: 4 });
  expect(ran).toEqual(["schema", "guard", "convert", "result", "derive"]);
  await expect(f("")).rejects.toEqual(fault("type", "a"));
});

test("the items of a list wait together, and one check serves the message too", async () => {
  const answers = [];
  const f = one(t.array(t.guard("g", () => new Promise((resolve) => answers.push(resolve)))));
  const result = f([0, -0, 2]);
  expect(answers).toHaveLength(3);
  for (const [index, resolve] of answers.entries()) resolve(index !== 1);
  await expect(result).rejects.toThrow("at index 1 must be g, got -0");
  expect(answers).toHaveLength(3);
});

test("an asynchronous check has no say in placement or in the choice of overload", async () => {
  await expect(overload(one(known), one(t.any))("eve")).rejects.toEqual(fault("type", "a"));
  expect(await overload(one(known), one(t.int))(1)).toEqual({ a: 1 });
  const rests = echo(fn("f").rest("a", known).rest("b", z.string()).async());
  await expect(rests("ada", "eve")).rejects.toEqual(fault("type", "a"));
  const filter = v.objectAsync({});
  const search = echo(fn("f").param("a", filter, { default: {} }).option("limit", t.int).async());
  expect(await search({ limit: 3 })).toEqual({ a: {}, limit: 3 });
  expect(() => overload(one(known), echo(fn("f")))).toThrow(SignatureError);
});

test("errors from users' code arrive as in a synchronous call, and none goes unhandled", async () => {
  const unhandled = vi.fn();
  process.on("unhandledRejection", unhandled);
  const cause = new Error("down");
  const fail = () => Promise.reject(cause);
  await expect(one(t.guard("g", fail))(1)).rejects.toBe(cause);
  await expect(one(t.int, { derive: fail })()).rejects.toBe(cause);
  for (const type of [
    t.convert(t.string, t.int, fail),
    v.pipeAsync(v.string(), v.transformAsync(fail)),
  ])
    await expect(one(t.array(type))(["a", "b"])).rejects.toMatchObject({ code: "type", cause });
  const loser = echo(fn("f").rest("a", t.guard("g", fail)).async());
  expect(await overload(loser, one(t.int))(1)).toEqual({ a: 1 });
  await later();
  process.off("unhandledRejection", unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

test("a default is checked too, and returns checks the awaited result", async () => {
  await expect(one(known, { default: "eve" })()).rejects.toEqual(fault("type", "a"));
  const giving = (result) =>
    fn("f")
      .returns(known)
      .async()
      .implement(() => later(result))();
  expect(await giving("ada")).toBe("ada");
  await expect(giving("eve")).rejects.toThrow(ResultError);
});

test("a promise stays a value, and a parameter may be called then", async () => {
  const promise = later(1);
  const f = fn("f").param("a", t.any).param("then", t.func).rest("names", known).async();
  const args = named({ a: promise, ["th".concat("en")]: Number, names: spread(["ada"].values()) });
  expect(await f.implement(({ a, names }) => [a === promise, names])(args)).toEqual([
    true,
    ["ada"],
  ]);
});

test("the helpers work, and those that cannot wait leave the check to the call", async () => {
  const f = one(known);
  expect(await bind(f, ["ada"])).toEqual({ a: "ada" });
  expect(await builder(f).a("ada").build()).toEqual({ a: "ada" });
  expect(await partial(f, { a: "ada" })()).toEqual({ a: "ada" });
  await expect(partial(f, { a: "eve" })()).rejects.toEqual(fault("type", "a"));
  expect([explain(f, ["eve"]).ok, explain(f, [1]).ok]).toEqual([true, false]);
});

test("with conversions and derives that wait, a call gives what the synchronous one does", async () => {
  const outcomeOf = async (call) => {
    try {
      return await call();
    } catch ({ code, message }) {
      return { code, message };
    }
  };
  const property = fc.asyncProperty(signatures, fc.nat(), async (spec, seed) => {
    const random = createRandom(seed);
    const plain = declare(spec, (_, result) => result).implement(Object.entries);
    const waiting = declare({ ...spec, isAsync: true }, async (_, result) => result).implement(
      Object.entries,
    );
    for (let turn = 0; turn < 20; turn++) {
      const args = randomCall(spec, random);
      expect(await outcomeOf(() => waiting(...args))).toEqual(
        await outcomeOf(() => plain(...args)),
      );
    }
  });
  await fc.assert(property, { numRuns: 300 });
});

test("a rest is read when it is passed, not when its checks have answered", async () => {
  const save = echo(fn("save").async().rest("names", known));
  const batch = ["ada", "ada"];
  const saved = [save(batch), save(named({ names: batch })), save(spread(batch))];
  batch.length = 0;
  for (const record of await Promise.all(saved)) expect(record.names).toEqual(["ada", "ada"]);
});

test("equal values of one converting type are converted each for itself", async () => {
  const list = t.convert(t.string, t.array(t.string), (text) => later(text.split(",")));
  const { a, b } = await echo(fn("f").async().param("a", list).param("b", list))("x,y", "x,y");
  expect(a).toEqual(b);
  expect(a).not.toBe(b);
});
