import { runInNewContext } from "node:vm";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, errorOf, onEveryTier } from "../../test/calls.ts";
import * as api from "../index.ts";

const { fn, fromStrings, overload, SignatureError, shape, t, toJSONSchema, toStandardSchema } = api;
const one = (type, settings) => echo(fn("f").param("a", type, settings));
const issuesOf = (f, a) => toStandardSchema(f)["~standard"].validate({ a }).issues;
const point = t.fields({ x: t.number }, { label: t.string });
const foreign = (code) => runInNewContext(code);
const revoked = Proxy.revocable({}, {});
revoked.revoke();

class Point {
  get x() {
    return 1;
  }
}

test.each([
  ["tuple", t.tuple(t.int, t.string), [[1, "a"]], [[1], [1, "a", 2], ["a", 1], { length: 2 }]],
  ["empty tuple", t.tuple(), [[]], [[1]]],
  [
    "record",
    t.record(t.int),
    [{}, { a: 1 }, Object.create(null), foreign("({ a: 1 })")],
    [{ a: "1" }, { a: undefined }, [], new Map(), new Point()],
  ],
  [
    "set",
    t.set(t.int),
    [new Set([1]), foreign("new Set([1])"), new (class extends Set {})()],
    [new Set(["1"]), [1], new Map(), { [Symbol.toStringTag]: "Set" }, Object.create(Set.prototype)],
  ],
  [
    "map",
    t.map(t.string, t.int),
    [new Map([["a", 1]]), foreign("new Map()")],
    [new Map([[1, 1]]), new Map([["a", "1"]]), {}, new Set(), new WeakMap()],
  ],
  [
    "date",
    t.date,
    [new Date(0), foreign("new Date(0)")],
    [new Date(NaN), 0, "2020-01-01", { getTime: () => 0 }, Object.create(Date.prototype)],
  ],
  [
    "fields",
    point,
    [
      { x: 1, other: 2 },
      { x: 1, label: undefined },
      new Point(),
      Object.assign(() => {}, { x: 1 }),
    ],
    [
      {},
      { x: 1, label: 2 },
      { x: 1, label: null },
      null,
      "x",
      {
        get x() {
          throw new Error("no");
        },
      },
    ],
  ],
  ["field of any type", t.fields({ x: t.any }), [{ x: undefined }], [{}]],
])("a %s hands on the caller's own value, on every tier", (_, type, good, bad) => {
  const f = overload(one(type), echo(fn("f").rest("others", t.any, { unpack: false })));
  const alone = one(type);
  onEveryTier((turn) => {
    for (const value of good) expect(f(value).a).toBe(value);
    for (const value of [...bad, revoked.proxy]) {
      expect("others" in f(value)).toBe(true);
      if (turn === 0) expect(errorOf(() => alone(value)).code).toBe("type");
    }
  });
});

test.each([
  [
    t.tuple(t.int, t.string),
    [1, 2],
    '"a" at index 1 must be string, got 2',
    [1],
    "must be a string",
  ],
  [
    t.tuple(t.int, t.string),
    [1],
    '"a" must be [int, string], got [1]',
    [],
    "must be an array of 2 items",
  ],
  [
    t.record(t.array(t.int)),
    { k: [1, "2"] },
    '"a.k" at index 1 must be int',
    ["k", 1],
    "must be a whole number",
  ],
  [
    t.set(t.int),
    new Set([1, "2"]),
    '"a" at index 1 must be int, got "2"',
    [1],
    "must be a whole number",
  ],
  [
    t.map(t.string, point),
    new Map([["k", {}]]),
    'missing "a.k.x", expected number',
    ["k", "x"],
    "is required",
  ],
  [
    t.map(t.string, t.int),
    new Map([[5, 1]]),
    '"a" at index 0 (its key) must be string, got 5',
    [0],
    "has a key that must be a string",
  ],
  [
    t.nullable(point),
    { x: 1, label: 2 },
    '"a.label" must be string, got 2',
    ["label"],
    "must be a string",
  ],
  [
    t.union(t.array(t.int), t.record(t.int)),
    { k: "1" },
    '"a.k" must be int',
    ["k"],
    "must be a whole number",
  ],
  [
    t.union(t.tuple(t.int), t.tuple(t.int, t.int)),
    [1, "2"],
    '"a" at index 1 must be int',
    [1],
    "must be a whole number",
  ],
  [t.date, new Date(NaN), '"a" must be Date, got an invalid Date', [], "must be a valid date"],
])("fault %# has its path, in the message and in validate", (type, value, words, path, message) => {
  expect(errorOf(() => one(type)(value))).toMatchObject({
    code: "type",
    parameter: "a",
    message: expect.stringContaining(`f: ${words}`),
  });
  expect(issuesOf(one(type), value)).toMatchObject([{ path: ["a", ...path], message }]);
});

test("validate gives every bad entry", () => {
  const paths = issuesOf(one(t.record(point)), { p: { x: "1", label: 2 }, q: {} }).map(({ path }) =>
    path.join("."),
  );
  expect(paths).toEqual(["a.p.x", "a.p.label", "a.q.x"]);
});

test("a tuple is copied only if a member converts", () => {
  const given = [1, "2"];
  expect(one(t.tuple(t.int, t.convert(t.string, t.int, Number)))(given).a).toEqual([1, 2]);
  expect(given).toEqual([1, "2"]);
});

test.each([t.convert(t.string, t.int, Number), z.string(), shape(fn("s")), t.array(z.string())])(
  "member %# could change a value, and is refused",
  (type) => {
    for (const declare of [t.record, t.set, (x) => t.map(x, t.any), (x) => t.fields({}, { x })]) {
      expect(() => declare(type)).toThrow(SignatureError);
      expect(() => declare(type)).toThrow("use shape");
    }
  },
);

test("fields have to be an object of types, each named once", () => {
  expect(() => t.fields(t.string)).toThrow("expected an object of types");
  expect(() => t.fields({ x: t.int }, { x: t.int })).toThrow("both required and optional");
});

test("a member may be a guard that is waited for, and is asked once", async () => {
  const isKnown = vi.fn(async (name) => name === "ada");
  const known = t.guard("known", isKnown, t.string);
  const f = echo(
    fn("f")
      .async()
      .param("a", t.map(known, t.set(known))),
  );
  const given = new Map([["ada", new Set(["ada"])]]);
  expect((await f(given)).a).toBe(given);
  const bad = new Map([["ada", new Set(["bob", "eve"])]]);
  await expect(f(bad)).rejects.toThrow('"a.ada" at index 0 must be known');
  isKnown.mockClear();
  const { issues } = await toStandardSchema(f)["~standard"].validate({ a: bad });
  expect([issues.length, isKnown.mock.calls.length]).toEqual([2, 3]);
});

test("overloads go by the narrower type", () => {
  const pick = (value, ...types) =>
    overload(
      ...types.map((type, index) =>
        fn("f")
          .param("a", type)
          .implement(() => index),
      ),
    )(value);
  expect([
    pick([1, 2], t.array(t.number), t.tuple(t.int, t.int)),
    pick({ a: 1 }, t.object, t.record(t.number), t.record(t.int)),
    pick(new Set([1]), t.instance(Set), t.set(t.int)),
    pick(new Date(0), t.instance(Date), t.date),
    pick({ x: 1, y: 2 }, t.object, t.fields({ x: t.number }), t.fields({ x: t.number, y: t.int })),
  ]).toEqual([1, 2, 1, 1, 2]);
  expect(() => pick({}, t.fields({ x: t.int }), t.fields({ x: t.int }))).toThrow("same parameters");
});

test("the keys of a secret record or Map are hidden", () => {
  for (const [type, value] of [
    [t.record(t.int), { hunter2: "x" }],
    [t.map(t.string, t.int), new Map([["hunter2", "x"]])],
  ]) {
    const f = one(type, { secret: true });
    expect(JSON.stringify([errorOf(() => f(value)), issuesOf(f, value)])).not.toContain("hunter2");
  }
});

test("fromStrings reads dates, tuples and Sets", () => {
  const read = (type, query) =>
    one(type)(fromStrings(one(type), new URLSearchParams(query), { separator: "," })).a;
  expect(read(t.date, "a=2024-02-29T10:00Z")).toEqual(new Date(Date.UTC(2024, 1, 29, 10)));
  expect(read(t.tuple(t.int, t.boolean), "a=1,on")).toEqual([1, true]);
  expect(read(t.set(t.int), "a=1&a=2,1")).toEqual(new Set([1, 2]));
  for (const text of ["2023-02-29", "1", "May 5", "2023-01-01T25:00"])
    expect(errorOf(() => read(t.date, `a=${text}`)).message).toContain(
      `must be Date, got "${text}"`,
    );
});

test("no JSON is a Date, a Set or a Map, and a record has no strict schema", () => {
  for (const type of [t.date, t.set(t.int), t.map(t.string, t.int)])
    expect(toJSONSchema(one(type)).properties.a).toEqual({ not: {} });
  expect(() => toJSONSchema(one(t.record(t.int)), { strict: true })).toThrow(SignatureError);
  const accepts = new Ajv2020().compile(toJSONSchema(one(t.tuple())));
  expect([accepts({ a: [] }), accepts({ a: [null] })]).toEqual([true, false]);
});

test("in a union of interfaces, a literal tells which one was meant", () => {
  const card = t.fields({ kind: t.literal("card"), number: t.string });
  const f = one(t.union(t.fields({ kind: t.literal("cash") }), card));
  expect(errorOf(() => f({ kind: "card" })).message).toContain('missing "a.number"');
  expect(errorOf(() => f({ kind: "cheque" })).message).toContain('"a" must be {');
});
