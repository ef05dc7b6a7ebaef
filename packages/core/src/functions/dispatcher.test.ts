import { expect, test, vi } from "vitest";
import { z } from "zod";
import { echo } from "../../test/calls.ts";
import { buildRecord } from "../binding/record.ts";
import { mayCompile } from "../compile/configure.ts";
import {
  bind,
  builder,
  fn,
  named,
  overload,
  partial,
  shape,
  spread,
  t,
  wrapClass,
  wrapOverloads,
} from "../index.ts";
import { follow } from "../routes/replay.ts";
import { HOT_CALLS } from "./route-cache.ts";

vi.mock("../binding/record.ts", { spy: true });
vi.mock("../routes/replay.ts", { spy: true });

function pathOf(call) {
  vi.clearAllMocks();
  const result = call();
  const isInterpreted = buildRecord.mock.calls.length > 0;
  return [isInterpreted ? "interpreter" : follow.mock.calls.length > 0 ? "replay" : "code", result];
}

const request = () => fn("f").param("url", t.string).option("retries", t.int, { default: 0 });
const byId = () => echo(fn("f").param("id", t.int).option("retries", t.int, { default: 0 }));
const log = () => echo(fn("f").param("title", t.string).rest("ids", t.int));
const one = (type) => echo(fn("f").param("a", type));
const listed = (...args) => args;
const asWritten = (signature) => signature.ignoreSurplus().asWritten().wrap(listed);
const positive = t.guard("positive", (n) => n > 0, t.int);
const digits = t.convert(t.string, t.int, Number);
const idsTo = (length) => Array.from({ length }, (_, index) => index + 1);
const classes = Array.from({ length: 100 }, () => class {});

test.each([
  ["by position", () => echo(request()), (f) => f("a")],
  ["wrap", () => request().wrap((...args) => args), (f) => f("a", { retries: 1 })],
  ["wrap with a result", () => request().returns(t.string).wrap(String), (f) => f("a")],
  ["an options object", () => echo(request()), (f) => f("a", { retries: 1 })],
  ["named", () => echo(request()), (f) => f(named({ retries: 1, url: "a" }))],
  ["undefined", () => echo(request()), (f) => f("a", named({ retries: undefined }))],
  ["a derived value", () => echo(fn("f").param("a", t.int, { derive: () => 1 })), (f) => f()],
  ["a schema", () => one(z.string().transform(Number)), (f) => f("1")],
  ["overloads", () => overload(one(t.int), one(t.number), one(t.string)), (f) => f(1)],
  [
    "overloads with a conversion",
    () => overload(one(t.convert(t.string, t.int, Number)), one(t.boolean)),
    (f) => f("1"),
  ],
  [
    "a hundred overloads",
    () => overload(...classes.map((Kind) => one(t.instance(Kind)))),
    (f) => f(new classes[70]()),
  ],
  ["overloads with named", () => overload(echo(request()), byId()), (f) => f(named({ id: 1 }))],
  ["overloads with options", () => overload(echo(request()), byId()), (f) => f(1, { retries: 1 })],
  ["groups", () => echo(fn("f").rest("pairs", t.group(t.string, t.int))), (f) => f("a", 1, "b", 2)],
  ["extras", () => echo(fn("f").extras("others", t.int)), (f) => f({ a: 1, b: 2 })],
  ["a whole rest", log, (f) => f("a", [1, 2])],
  ["spread", log, (f) => f("a", spread(new Set([1, 2]).values()), 3)],
  [
    "adjacent rests",
    () => echo(fn("f").rest("words", t.string).rest("ids", t.int)),
    (f) => f("a", "b", 1),
  ],
  [
    "a callback last",
    () => echo(fn("f").param("n", t.int, { default: 1 }).param("done", t.func)),
    (f) => f(Number),
  ],
  ["a long rest", log, (f) => f("a", ...idsTo(1000))],
  ["a long rest, wrapped", () => fn("f").rest("ids", t.int).wrap(Math.max), (f) => f(...idsTo(30))],
  ["a long rest of guards", () => echo(fn("f").rest("ids", positive)), (f) => f(...idsTo(30))],
  [
    "a long rest before a callback and options",
    () => echo(fn("f").rest("ids", t.int).param("done", t.func).option("limit", t.int)),
    (f) => f(...idsTo(30), Number, { limit: 1 }),
  ],
  [
    "a long rest in an overload set",
    () => overload(log(), echo(fn("f").rest("words", t.string))),
    (f) => f("a", ...idsTo(30)),
  ],
  ["a guard", () => one(positive), (f) => f(1)],
  [
    "an .async() guard that answers at once",
    () => echo(fn("f").async().param("a", positive)),
    (f) => f(1),
  ],
  [
    "an .async() conversion and derive that answer at once",
    () =>
      echo(
        fn("f")
          .async()
          .param("a", t.convert(t.string, t.int, Number))
          .param("b", t.int, { derive: () => 1 }),
      ),
    (f) => f("1"),
  ],
  [
    "an .async() rest of conversions",
    () => echo(fn("f").async().rest("a", digits)),
    (f) => f("1", 2),
  ],
  ["a long one", () => echo(fn("f").async().rest("a", digits)), (f) => f(...idsTo(30).map(String))],
  [
    "a long .async() rest of guards",
    () => echo(fn("f").async().rest("a", t.group(positive, t.int))),
    (f) => f(...idsTo(30)),
  ],
  [
    ".async() extras of conversions",
    () => echo(fn("f").async().extras("a", digits)),
    (f) => f({ b: "1", c: 2 }),
  ],
  [
    ".async() extras of guards",
    () => echo(fn("f").async().extras("a", positive)),
    (f) => f({ b: 1 }),
  ],
  [
    "a shape by name with .async()",
    () => echo(fn("f").async().param("a", shape(request()))),
    (f) => f(named({ a: { url: "a" } })),
  ],
  [
    "a shape with a conversion",
    () => one(shape(fn("s").option("b", digits))),
    (f) => f({ b: "1" }),
  ],
  [
    "a shape with a derive",
    () => one(shape(fn("s").option("b", t.int, { derive: () => 1 }))),
    (f) => f({}),
  ],
  ["asWritten", () => asWritten(request()), (f) => f("a", { retries: 1 }, 0, [], 1, 2, 3)],
  ["asWritten with named", () => asWritten(request()), (f) => f(named({ url: "a" }))],
  ["asWritten with a long rest", () => asWritten(fn("f").rest("a", t.int)), (f) => f(...idsTo(50))],
  [
    "wrapOverloads as a callback",
    () => wrapOverloads(listed, fn("f").param("a", t.int), fn("f").param("a", t.string)),
    (f) => [1].map(f),
  ],
  [
    "a method of wrapClass",
    () => new (wrapClass(Set, { methods: { has: fn("has").param("a", t.int).asWritten() } }))(),
    (set) => set.has(1),
  ],
  ["builder", () => echo(request()), (f) => builder(f).url("a").retries(1).build()],
  ["partial", () => partial(log(), { ids: [1] }), (f) => f("a")],
  ["bind", request, (f) => bind(f, ["a", { retries: 1 }])],
])("%s is interpreted, then replayed, and then runs as code", (_, declare, call) => {
  const f = declare();
  const [first, result] = pathOf(() => call(f));
  expect(first).toBe("interpreter");
  call(f);
  expect(pathOf(() => call(f))).toStrictEqual(["replay", result]);
  for (let turn = 0; turn < HOT_CALLS; turn++) call(f);
  expect(pathOf(() => call(f))).toStrictEqual([mayCompile() ? "code" : "replay", result]);
});

test("rests of every length share a few routes", () => {
  const f = log();
  for (let turn = 0; turn < 3 * HOT_CALLS; turn++) f("a", ...idsTo(turn % 100));
  for (const length of [0, 3, 25, 99, 101, 5000])
    expect(pathOf(() => f("a", ...idsTo(length)))).toEqual([
      mayCompile() ? "code" : "replay",
      { title: "a", ids: idsTo(length) },
    ]);
});

test("names from outside do not keep a usual call from its fast path", () => {
  const f = echo(fn("f").extras("others", t.int));
  for (let turn = 0; turn < 1000; turn++) f({ [`key${turn}`]: 1 });
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) f({ usual: 1 });
  expect(pathOf(() => f({ usual: 1 }))[0]).toBe(mayCompile() ? "code" : "replay");
});

test("an iterator given by name is read once, on any path", () => {
  const f = log();
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) {
    expect(f("a", named({ ids: turn % 2 ? [1] : spread([1].values()) })).ids).toEqual([1]);
  }
});

test("derive sees the very array that the body gets, on any path", () => {
  const f = fn("f")
    .rest("ids", t.int)
    .option("same", t.any, { derive: ({ ids }) => ids });
  const same = f.implement(({ ids, same }) => ids === same);
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) expect(same(1, 2)).toBe(true);
});
