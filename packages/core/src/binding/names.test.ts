import { expect, test } from "vitest";
import { echo, faultOf } from "../../test/calls.ts";
import { builder, fn, named, partial, spread, t } from "../index.ts";

const ODD_NAMES = [
  "__proto__",
  "constructor",
  "then",
  "toString",
  "hasOwnProperty",
  "0",
  'a"b',
  "a'`$",
  "line\nbreak\u2028",
  "\\",
  '"+(globalThis.injected=1)+"',
  "*/",
];

test.each(ODD_NAMES)("%j works as a name and as an extras key", (name) => {
  const value = { polluted: true };
  const given = Object.fromEntries([[name, value]]);
  const param = echo(fn(name).param(name, t.any, { default: name }));
  const option = echo(
    fn("f")
      .option(name, t.object)
      .option("later", t.any, { derive: (earlier) => earlier }),
  );
  const records = [
    param(value),
    param(named(given)),
    option(given),
    option(given).later,
    echo(fn("f").extras("e", t.object))(given).e,
    partial(param, given)(),
    builder(param).set(name, value).build(),
  ];
  for (const record of records) {
    expect(Object.getOwnPropertyDescriptor(record, name).value).toBe(value);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  }
  expect(Object.entries(param())).toEqual([[name, name]]);
  expect([{}.polluted, globalThis.injected]).toEqual([undefined, undefined]);
});

test("a polluted Object.prototype gives no names, settings or arguments", () => {
  const pollution = {
    role: "admin",
    default: "x",
    optional: true,
    derive: () => "x",
    bound: "x",
    get: 1,
    0: "x",
    1: "x",
    5: "x",
    "-1": {},
  };
  let seen = [];
  Object.assign(Object.prototype, pollution);
  try {
    const f = echo(
      fn("f")
        .param("name", t.string)
        .param("age", t.int, { optional: true })
        .option("role", t.string, { default: "guest" })
        .extras("e", t.any),
    );
    seen = [f("a"), f("a", {}), f("a", named({})), faultOf(() => f())];
  } finally {
    for (const key of Object.keys(pollution)) delete Object.prototype[key];
  }
  const record = { name: "a", age: undefined, role: "guest", e: {} };
  expect(seen).toStrictEqual([record, record, record, "missing name"]);
});

test("inherited keys are not names", () => {
  const f = echo(fn("f").option("a", t.int, { default: 0 }));
  expect(f(named(Object.create({ a: 1, b: 2 })))).toEqual({ a: 0 });
});

test("a promise is no object of names, but a name may be then", () => {
  expect(faultOf(() => named(Promise.resolve({ a: 1 })))).toBe("type");
  const key = "then";
  expect(echo(fn("f").param(key, t.func))(named({ [key]: Number }))[key]).toBe(Number);
});

test("an empty spread under a name is not given, as an empty array is not", () => {
  const both = fn("f").rest("ids", t.int).option("all", t.boolean, { optional: true });
  const [either, needs] = [both.exclusive("ids", "all"), both.requires("all", "ids")].map(echo);
  for (const none of [() => [], () => spread([]), () => spread(new Set())]) {
    expect(either(named({ ids: none(), all: true }))).toEqual({ ids: [], all: true });
    expect(faultOf(() => needs(named({ ids: none(), all: true })))).toBe("conflict all");
  }
});
