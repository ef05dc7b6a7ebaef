import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { connect, echo, faultOf, onEveryTier } from "../../test/calls.ts";
import { explain, fn, named, overload, spread, t } from "../index.ts";

describe("undefined", () => {
  test("means not given, by position or by name", () => {
    expect(connect("db", undefined, "x").port).toBe(5432);
    expect(connect("db", named({ port: undefined, host: undefined })).port).toBe(5432);
    expect(connect(undefined, 1, named({ host: "db" })).host).toBe("db");
    expect(faultOf(() => connect(undefined))).toBe("missing host");
    expect(echo(fn("f").param("a", t.int))(1, undefined)).toEqual({ a: 1 });
  });

  test("is a value inside a rest", () => {
    expect(echo(fn("f").rest("r", t.any))(undefined).r).toEqual([undefined]);
    expect(faultOf(() => connect("db", 1, "x", undefined, "a"))).toBe("type tags");
    expect(faultOf(() => connect("db", 1, "x", spread(["a", undefined])))).toBe("type tags");
  });

  test("is left off the end of a call that does not bind with it", () => {
    const range = echo(fn("range").param("start", t.int, { default: 0 }).param("end", t.int));
    onEveryTier(() => {
      expect(range(4, undefined)).toEqual({ start: 0, end: 4 });
      expect(range(4, undefined, undefined)).toEqual({ start: 0, end: 4 });
      expect(connect("db", 1, "x", "a", undefined).tags).toEqual(["a"]);
      expect(connect("db", 1, "x", ["a"], undefined).tags).toEqual(["a"]);
      expect(connect("db", 1, "x", spread(["a"].values()), undefined).tags).toEqual(["a"]);
      expect(connect("db", { timeout: 1 }, undefined).timeout).toBe(1);
      expect(connect("db", named({ port: 1 }), undefined).port).toBe(1);
    });
    expect(explain(range, [4, undefined])).toMatchObject({
      ok: true,
      arguments: ["4", "undefined"],
    });
    expect(faultOf(() => range("4", undefined))).toBe("missing end");
  });

  test("is left off only where no overload takes it", () => {
    const fixed = fn("f")
      .param("start", t.int, { default: 0 })
      .param("end", t.int)
      .implement(() => "fixed");
    const open = fn("f")
      .rest("values", t.any)
      .implement(() => "rest");
    expect(overload(fixed, open)(4, undefined)).toBe("rest");
    expect(overload(fixed, echo(fn("f").param("text", t.string)))(4, undefined)).toBe("fixed");
  });

  test("is joined by null with nullIsAbsent", () => {
    const f = echo(fn("f").param("a", t.int, { default: 1, nullIsAbsent: true }));
    expect([f(null).a, f(named({ a: null })).a, f(null, named({ a: 2 })).a]).toEqual([1, 1, 2]);
  });
});

describe("named", () => {
  test("reaches parameters, options, aliases and rests", () => {
    expect(connect(named({ host: "db", tags: ["a"], timeout: 1 }))).toEqual({
      host: "db",
      port: 5432,
      label: "db:5432",
      tags: ["a"],
      timeout: 1,
    });
    const f = echo(fn("f").param("colour", t.string, { aliases: ["color"] }));
    expect(f(named({ color: "red" }))).toEqual({ colour: "red" });
    expect(faultOf(() => f(named({ color: "red", colour: "red" })))).toBe("duplicate colour");
  });

  test("must come last, and takes only an object", () => {
    const f = echo(fn("f").rest("r", t.any));
    expect(faultOf(() => f(named({}), 1))).toBe("type");
    expect(faultOf(() => named(new Map()))).toBe("type");
    expect(faultOf(() => connect("db", named({ tags: "a" })))).toBe("type tags");
  });

  test("cannot be forged by JSON", () => {
    const forged = JSON.parse(JSON.stringify(named({ a: 1 })));
    expect(echo(fn("f").param("a", t.any))(forged).a).toBe(forged);
  });
});

describe("an options object", () => {
  const createUser = echo(
    fn("createUser").param("name", t.string).option("role", t.string, { default: "guest" }),
  );

  test("sets options, from any realm", () => {
    expect(connect("db", { timeout: 5 }).timeout).toBe(5);
    expect(connect("db", 1, "x", "tag", runInNewContext("({ timeout: 5 })")).timeout).toBe(5);
    expect(createUser("ada", Object.assign(Object.create(null), { role: "x" })).role).toBe("x");
  });

  test("never sets a param, not even through the extras", () => {
    expect(faultOf(() => connect("db", { port: 1 }))).toBe("unknown port");
    const f = echo(fn("f").param("a", t.int, { default: 1 }).extras("e", t.int));
    expect(faultOf(() => f({ a: 2 }))).toBe("unknown a");
  });

  test("is not data that stands where a required parameter should", () => {
    expect(faultOf(() => createUser(JSON.parse('{"role":"admin","name":"x"}')))).toBe("type name");
  });

  test("is not an object that the parameter accepts, an instance, or something spread", () => {
    const f = echo(
      fn("f").param("data", t.object, { optional: true }).option("x", t.int, { default: 0 }),
    );
    expect(f({ x: 1 })).toEqual({ data: { x: 1 }, x: 0 });
    expect(f({ x: 1 }, { x: 2 })).toEqual({ data: { x: 1 }, x: 2 });
    expect(faultOf(() => createUser("ada", new Date(0)))).toBe("surplus");
    expect(faultOf(() => createUser(spread(["ada", { role: "admin" }])))).toBe("surplus");
  });
});

test("required parameters after optional ones or a rest take the last arguments", () => {
  const done = () => {};
  const read = echo(
    fn("read")
      .param("path", t.string)
      .param("encoding", t.string, { default: "utf8" })
      .param("done", t.func)
      .option("flag", t.int, { default: 0 }),
  );
  expect(read("p", done)).toEqual({ path: "p", encoding: "utf8", done, flag: 0 });
  expect(read("p", "hex", done, { flag: 1 })).toEqual({
    path: "p",
    encoding: "hex",
    done,
    flag: 1,
  });
  expect(read("p", done, named({ encoding: "hex" })).encoding).toBe("hex");
  expect(read("p", "hex", named({ done })).encoding).toBe("hex");
  expect(faultOf(() => read("p", "hex", done, named({ done })))).toBe("duplicate done");
  expect(faultOf(() => read("p"))).toBe("missing done");
  const join = echo(fn("join").rest("paths", t.string).param("done", t.func));
  expect([join(done).paths, join("a", "b", done).paths, join(["a"], done).paths]).toEqual([
    [],
    ["a", "b"],
    ["a"],
  ]);
});

describe("a rest", () => {
  const numbers = echo(fn("f").rest("r", t.number));

  test("is a lone array or typed array, copied", () => {
    const given = [1, 2];
    expect(numbers(given).r).toEqual(given);
    expect(numbers(given).r).not.toBe(given);
    expect(numbers(Float32Array.of(1, 2)).r).toEqual([1, 2]);
    expect(numbers(runInNewContext("[1, 2]")).r).toEqual([1, 2]);
    expect(faultOf(() => numbers([1], 2))).toBe("type r");
    expect(echo(fn("f").rest("r", t.any))(given).r).toEqual([given]);
  });

  test("is filled by any number of spreads, each read once", () => {
    expect(numbers(spread(new Set([1, 2])), 3, spread([4].values())).r).toEqual([1, 2, 3, 4]);
    expect(connect(spread(["db", 1]), "x", ["a"])).toMatchObject({ port: 1, tags: ["a"] });
    expect(faultOf(() => spread(5))).toBe("type");
  });

  test("takes ten million values", () => {
    const values = new Float64Array(10_000_000).fill(1);
    expect(numbers(values).r.length).toBe(10_000_000);
    expect(numbers(0, spread(values)).r.length).toBe(10_000_001);
  });

  test("keeps to min and max", () => {
    const f = echo(fn("f").rest("r", t.int, { min: 1, max: 2 }));
    expect([faultOf(() => f()), faultOf(() => f([])), faultOf(() => f(1, 2, 3))]).toEqual([
      "missing r",
      "missing r",
      "surplus r",
    ]);
  });

  test("shares the arguments with its neighbour by type", () => {
    const tag = echo(fn("tag").rest("words", t.string).rest("ids", t.int));
    expect(tag("a", "b", 1, 2)).toEqual({ words: ["a", "b"], ids: [1, 2] });
    expect(tag(["a"], [1, 2])).toEqual({ words: ["a"], ids: [1, 2] });
    expect(tag([1, 2])).toEqual({ words: [], ids: [1, 2] });
    expect(faultOf(() => tag(1, "a"))).toBe("type ids");
  });

  test("reads groups, flat or ready-made", () => {
    const mapOf = echo(fn("mapOf").rest("pairs", t.group(t.string, t.int)));
    const pairs = [
      ["a", 1],
      ["b", 2],
    ];
    for (const args of [pairs.flat(), [pairs.flat()], [pairs], [named({ pairs })]]) {
      expect(mapOf(...args).pairs).toEqual(pairs);
    }
    expect(faultOf(() => mapOf("a", 1, "b"))).toBe("missing pairs");
  });
});

describe("defaults", () => {
  test("are copied deeply for each call, cycles included", () => {
    const original = {
      list: [[1]],
      map: new Map([["k", {}]]),
      set: new Set([1]),
      date: new Date(0),
      url: new URL("a:b"),
    };
    original.self = original;
    const f = echo(fn("f").param("x", t.object, { default: original }));
    const first = f().x;
    first.list[0].push(2);
    first.map.get("k").changed = true;
    first.set.clear();
    first.date.setTime(5);
    const second = f().x;
    expect(second).toEqual(original);
    expect([second.self === second, second.url === original.url]).toEqual([true, true]);
    original.list.push("later");
    expect(f().x.list).toEqual([[1]]);
  });

  test("are derived only when needed, from the earlier parameters, after every check", () => {
    const derive = vi.fn(({ a }) => a + 1);
    const f = echo(
      fn("f").param("a", t.int).param("b", t.int, { derive }).param("c", t.int, { default: 0 }),
    );
    f(1, 5);
    expect(faultOf(() => f(1, undefined, "c"))).toBe("type c");
    expect(f(1).b).toBe(2);
    expect(derive.mock.calls).toEqual([[{ a: 1 }]]);
    expect(faultOf(() => f(2 ** 53 - 1))).toBe("type b");
  });
});

test("constraints look at what the caller gave, not at defaults", () => {
  const flag = { default: false };
  const f = echo(
    fn("f")
      .option("a", t.boolean, flag)
      .option("b", t.boolean, flag)
      .option("c", t.boolean, flag)
      .exclusive("a", "b")
      .requires("c", "a"),
  );
  expect(f({ a: true, b: undefined, c: true })).toEqual({ a: true, b: false, c: true });
  expect(faultOf(() => f({ a: true, b: false }))).toBe("conflict b");
  expect(faultOf(() => f({ c: true }))).toBe("conflict c");
});

test("extras with keys still catch typos, even with a global pattern", () => {
  const f = echo(
    fn("f")
      .option("follow", t.boolean, { default: true })
      .extras("headers", t.string, { keys: /^x-/g }),
  );
  expect(f({ "x-a": "1", "x-b": "2" }).headers).toEqual({ "x-a": "1", "x-b": "2" });
  expect(faultOf(() => f({ folow: true }))).toBe("unknown folow");
  expect(faultOf(() => f({ "x-a": 1 }))).toBe("type x-a");
});

test("ignoreSurplus makes a callback", () => {
  const double = fn("double")
    .param("n", t.int)
    .ignoreSurplus()
    .implement(({ n }) => 2 * n);
  expect([1, 2].map(double)).toEqual([2, 4]);
});

describe("unpack: false", () => {
  const sql = echo(
    fn("sql").param("parts", t.array(t.string)).rest("values", t.int, { unpack: false }),
  );

  test("makes a lone array one value", () => {
    expect(faultOf(() => sql`id = ${[1, 2]}`)).toBe("type values");
    expect(faultOf(() => sql`id = ${Int8Array.of(1)}`)).toBe("type values");
    expect(sql`id = ${1}`.values).toEqual([1]);
  });

  test("leaves spread and named to give many", () => {
    expect(sql([], spread([1, 2])).values).toEqual([1, 2]);
    expect(sql([], named({ values: [1, 2] })).values).toEqual([1, 2]);
  });
});
