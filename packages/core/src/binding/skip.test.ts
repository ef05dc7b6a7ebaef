import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import { bind, explain, fn, named, overload, partial, signatureOf, spread, t } from "../index.ts";

const optional = { optional: true };
const done = () => {};
const listenSignature = fn("listen")
  .param("port", t.int, { default: 0 })
  .param("host", t.string, optional)
  .skipByType()
  .param("done", t.func, optional);
const listen = echo(listenSignature);

test("an optional parameter that refuses an argument passes it on", () => {
  onEveryTier(() => {
    expect(listen(3000, done)).toEqual({ port: 3000, done });
    expect(listen("a", done)).toEqual({ port: 0, host: "a", done });
    expect(listen(done)).toEqual({ port: 0, done });
    expect(listen(spread(["a", done]))).toEqual({ port: 0, host: "a", done });
  });
});

test("undefined, and null where it is absent, keep their place", () => {
  expect(faultOf(() => listen(undefined, 3000))).toBe("type");
  const f = fn("f").skipByType().param("a", t.int, { default: 1, nullIsAbsent: true });
  expect(echo(f.param("b", t.any, optional))(null)).toEqual({ a: 1 });
});

test("a skipped parameter can still be named", () => {
  expect(listen(done, named({ port: 1 }))).toEqual({ port: 1, done });
  expect(faultOf(() => listen(2, named({ port: 1 })))).toBe("duplicate port");
});

test("required parameters are served first", () => {
  const f = echo(fn("f").skipByType().param("first", t.func, optional).param("last", t.func));
  expect(f(done)).toEqual({ last: done });
  expect(f(Number, done)).toEqual({ first: Number, last: done });
});

test("the last object is the options only if no parameter takes it", () => {
  const start = fn("f").skipByType().param("n", t.int, optional);
  const limit = ["limit", t.int, { default: 1 }];
  const taking = echo(start.param("data", t.object, optional).option(...limit));
  const refusing = echo(start.param("done", t.func, optional).option(...limit));
  const schema = echo(start.param("user", z.object({}), optional).option(...limit));
  expect(taking({ limit: 2 })).toEqual({ data: { limit: 2 }, limit: 1 });
  expect(taking({}, { limit: 2 })).toEqual({ data: {}, limit: 2 });
  expect(refusing(done, { limit: 2 })).toEqual({ done, limit: 2 });
  expect(schema({ limit: 2 })).toEqual({ limit: 2 });
});

const use = echo(fn("use").skipByType().param("path", t.string, optional).rest("handlers", t.func));
const run = echo(
  fn("run")
    .skipByType()
    .param("args", t.array(t.string), optional)
    .param(
      "unary",
      t.guard("unary", (f) => f.length === 1, t.func),
      optional,
    )
    .param("quiet", t.boolean, optional),
);

test.each([
  [
    () => listen(1, true),
    "type",
    "takes true in its place; expected host?: string, or done?: function",
  ],
  [() => listen(done, 1), "type", "no parameter takes 1 in its place"],
  [() => listen(1, "a", 2), "type done", '"done" must be function, got 2'],
  [() => listen(1, "a", done, 2), "surplus", "2 is surplus"],
  [() => use(5), "type", "expected path?: string, or ...handlers: function"],
  [() => use(done, 5), "type handlers", '"handlers" at index 1 must be function'],
  [() => run(["a", 1]), "type args", '"args" at index 1 must be string, got 1'],
  [() => run(done), "type unary", '"unary" must be unary'],
])("%s says what could have stood there", (call, fault, words) => {
  expect(faultOf(call)).toBe(fault);
  expect(errorOf(call).message).toContain(words);
});

test("a check that throws ends the call, and one that waits has no say", async () => {
  const second = ["b", t.string, optional];
  const broken = t.guard("broken", () => JSON.parse("{"));
  const start = fn("f").skipByType();
  expect(() => echo(start.param("a", broken, optional).param(...second))("x")).toThrow(SyntaxError);
  const check = vi.fn(async () => false);
  const f = echo(
    start
      .async()
      .param("a", t.guard("known", check, t.string), optional)
      .param(...second),
  );
  await expect(f("x")).rejects.toMatchObject({ code: "type", parameter: "a" });
  expect(check).toHaveBeenCalledTimes(1);
});

test("it holds through the helpers, and in an overload set", () => {
  expect(partial(listen, { host: "a" })(done)).toEqual({ port: 0, host: "a", done });
  expect(bind(listenSignature, [done])).toEqual({ port: 0, done });
  const sources = explain(listen, [done]).parameters.map(({ source }) => source);
  expect(sources).toEqual(["default", "absent", "position"]);
  expect(overload(listen, echo(fn("listen").param("flag", t.boolean)))(done).done).toBe(done);
  expect(signatureOf(listen).skipsByType).toBe(true);
});

const KINDS = [
  [t.string, (value) => typeof value === "string"],
  [t.number, (value) => typeof value === "number"],
  [t.int, Number.isInteger],
  [t.func, (value) => typeof value === "function"],
  [t.array(t.any), Array.isArray],
  [t.object, (value) => typeof value === "object" && value !== null],
  [t.any, () => true],
];
const VALUES = ["a", 1, 1.5, done, [1], { a: 1 }, null, true, undefined];

/** As a library would write it: look at the first argument, and take it off the list if it fits. */
function shiftByHand(parameters, given) {
  const args = [...given];
  const values = parameters.map(({ kind: [, fits], isOptional }, index) => {
    const needed = parameters.slice(index + 1).filter((later) => !later.isOptional).length;
    if (isOptional)
      return args.length > needed && (args[0] === undefined || fits(args[0]))
        ? args.shift()
        : undefined;
    return args[0] !== undefined && fits(args[0]) ? args.shift() : "refused";
  });
  if (!values.includes("refused") && args.every((arg) => arg === undefined)) return values;
  const end = given.findLastIndex((arg) => arg !== undefined) + 1;
  return end < given.length ? shiftByHand(parameters, given.slice(0, end)) : "refused";
}

test("random calls bind as by a shift written by hand, on every tier", () => {
  const parameter = fc.record({
    kind: fc.constantFrom(...KINDS),
    isOptional: fc.nat(3).map(Boolean),
  });
  const call = fc.array(fc.constantFrom(...VALUES), { maxLength: 6 });
  const calls = fc.array(call, { minLength: 30, maxLength: 30 });
  let bound = 0;
  const property = fc.property(
    fc.array(parameter, { maxLength: 7 }),
    calls,
    (parameters, lists) => {
      const f = parameters
        .reduce(
          (signature, { kind: [type], isOptional }, index) =>
            signature.param(`p${index}`, type, { optional: isOptional }),
          fn("f").skipByType(),
        )
        .implement(Object.values);
      const outcome = (args) =>
        explain(f, args).ok ? f(...args) : faultOf(() => f(...args)) && "refused";
      const good = lists.filter((args) => shiftByHand(parameters, args) !== "refused");
      bound += good.length;
      const compare = () =>
        expect(lists.map(outcome)).toEqual(lists.map((args) => shiftByHand(parameters, args)));
      compare();
      compare();
      compare();
      if (good.length > 0) onEveryTier((turn) => f(...good[turn % good.length]));
      compare();
    },
  );
  fc.assert(property, { numRuns: 300 });
  expect(bound).toBeGreaterThan(1000);
});
