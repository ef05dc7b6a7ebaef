// Options that are inherited, or that an instance of a class holds.

import { runInNewContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import * as api from "../index.ts";

const { explain, fn, named, overload, partial, shape, spread, sum, t, toStandardSchema } = api;
const optional = { optional: true };
const withOptions = (signature) =>
  signature.option("tls", t.boolean, { default: false }).option("port", t.int, optional);
const connect = echo(withOptions(fn("connect").param("host", t.string)));
const settings = shape(withOptions(fn("settings")));
const one = (type, more) => echo(fn("f").param("a", type, more));

class Config {
  port = 1;
  get tls() {
    return true;
  }
  describe() {}
}

const bare = (fields) => Object.assign(Object.create(null), fields);

test.each([
  ["an instance", () => new Config(), 1],
  ["an object made from defaults", () => Object.create({ tls: true, unused: 1 }), undefined],
  [
    "one made from an object with no prototype",
    () => Object.create(bare({ tls: true })),
    undefined,
  ],
  [
    "an instance from another realm",
    () => runInNewContext("new (class { tls = true })()"),
    undefined,
  ],
])("%s gives options and shapes, on every tier", (_, make, port) => {
  const nested = one(t.array(t.nullable(shape(fn("outer").option("inner", settings)))));
  const expected = { tls: true, ...(port && { port }) };
  onEveryTier(() => {
    expect(connect("db", make())).toEqual({ host: "db", ...expected });
    expect(connect("db", make(), undefined)).toEqual({ host: "db", ...expected });
    expect(nested([{ inner: make() }]).a).toEqual([{ inner: expected }]);
  });
  expect(explain(connect, ["db", make()]).parameters[1].source).toBe("options");
  expect(
    toStandardSchema(one(settings))["~standard"].validate({ a: make() }).issues,
  ).toBeUndefined();
  expect([
    partial(one(settings), { a: make() })().a,
    one(settings, { default: make() })().a,
  ]).toEqual([expected, expected]);
});

test("its other own keys are unknown, and a wrong value is named", () => {
  const stray = Object.assign(new Config(), { verbose: true });
  expect(faultOf(() => connect("db", stray))).toBe("unknown verbose");
  expect(errorOf(() => one(t.nullable(settings))(stray)).message).toContain('unknown "a.verbose"');
  expect(faultOf(() => connect("db", Object.create({ port: "1" })))).toBe("type port");
  const both = withOptions(fn("f").param("host", t.string).param("more", t.object, optional));
  expect(faultOf(() => echo(both)(1, stray))).toBe("type host");
});

test("with no declared option it stays an argument, as does one from a spread", () => {
  for (const last of [new Date(), new (class {})(), spread([new Config()])])
    expect(faultOf(() => connect("db", last))).toBe("surplus");
  expect(faultOf(() => one(settings)(new Date()))).toBe("type a");
  const search = echo(fn("search").option("keys", t.func, optional));
  for (const collection of [[], new Map(), new Set()])
    expect(faultOf(() => search(collection))).toBe("surplus");
});

test("nothing is read from Object.prototype, or inherited by named", () => {
  Object.prototype.tls = true;
  try {
    expect(faultOf(() => connect("db", new (class {})()))).toBe("surplus");
    expect(connect("db", Object.create({ port: 1 })).tls).toBe(false);
  } finally {
    delete Object.prototype.tls;
  }
  expect(connect("db", runInNewContext("Object.prototype.tls = true; ({})")).tls).toBe(false);
  expect(connect("db", named(new Config()))).toEqual({ host: "db", tls: false, port: 1 });
});

test("a call that binds without them binds as before", () => {
  const config = new Config();
  const skipping = echo(
    fn("f").skipByType().param("a", settings, optional).param("b", t.object, optional),
  );
  const set = overload(one(settings), echo(fn("f").param("b", t.instance(Config))));
  onEveryTier(() => {
    expect(echo(withOptions(fn("f").param("a", t.object, optional)))(config).a).toBe(config);
    expect(one(t.union(settings, t.object))(config).a).toBe(config);
    expect([skipping(config).b, set(config).b]).toEqual([config, config]);
  });
});

test("each overload reads its own options, and a getter runs once", () => {
  const get = vi.fn(() => true);
  const given = Object.create(
    Object.create(Object.prototype, { tls: { get }, quiet: { value: 1 } }),
  );
  const f = overload(
    connect,
    echo(fn("f").param("id", t.int).option("tls", t.boolean).option("quiet", t.int)),
  );
  onEveryTier(() => {
    get.mockClear();
    expect([f("db", given).tls, f(1, given).quiet, get.mock.calls.length]).toEqual([true, 1, 2]);
  });
});

test("so it is for the numeric functions", () => {
  for (const defaults of [{ decimals: 1 }, bare({ decimals: 1 })])
    expect(sum(0.1, 0.2, Object.create(defaults))).toBe(0.3);
});

test("validate does not blame an instance for another fault", () => {
  const f = fn("f").param("n", t.int).param("all", t.array(settings));
  const { issues } = toStandardSchema(f)["~standard"].validate({ n: "1", all: [new Config()] });
  expect(issues).toMatchObject([{ path: ["n"] }]);
});
