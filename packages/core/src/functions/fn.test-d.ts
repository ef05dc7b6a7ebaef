import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { fn, named, type RecordOf, spread, t } from "../index.ts";

const connect = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 5432 })
  .param("label", t.string, { derive: ({ host, port }) => `${host}:${port.toFixed()}` })
  .rest("tags", t.string)
  .option("timeout", t.number, { default: 30 })
  .implement(({ label }) => label);

test("the body's record and the result are inferred", () => {
  expectTypeOf<RecordOf<typeof connect>>().toEqualTypeOf<{
    host: string;
    port: number;
    label: string;
    tags: string[];
    timeout: number;
  }>();
  expectTypeOf(connect("db")).toEqualTypeOf<string>();
  const f = fn("f")
    .param("a", t.literal("x", 1), { optional: true })
    .param("b", t.array(t.nullable(t.int)), { default: [] })
    .option(
      "url",
      t.convert(t.string, t.instance(URL), (text) => new URL(text)),
    )
    .option("zod", z.string().transform(Number))
    .option(
      "valibot",
      v.pipe(
        v.string(),
        v.transform((text) => text === ""),
      ),
    )
    .option("arktype", type("string.numeric.parse"))
    .option("any", t.any)
    .rest(
      "pairs",
      t.group(
        t.string,
        t.guard("even", (n) => n % 2 === 0, t.int),
      ),
    )
    .extras("others", t.bigint);
  expectTypeOf<RecordOf<typeof f>>().toEqualTypeOf<{
    a: "x" | 1 | undefined;
    b: (number | null)[];
    url: URL;
    zod: number;
    valibot: boolean;
    arktype: number;
    any: unknown;
    pairs: [string, number][];
    others: Record<string, bigint>;
  }>();
});

test("calls that bind compile", () => {
  connect("db", { timeout: 5 });
  connect("db", named({ label: "main" }));
  connect(named({ host: "db", tags: ["a"], timeout: undefined }));
  connect("db", undefined, "x", "a", "b", { timeout: 1 });
  connect("db", 1, "x", ["a", "b"]);
  connect("db", 1, "x", spread(["a"]), "b", spread(new Set(["c"])), named({ timeout: 1 }));
  connect(spread(["db"]), 1);
  connect(undefined, 1, named({ host: "db" }));
  connect("db", 1, "x", ...["a"].concat());
  connect(named(JSON.parse("{}")));
  connect(named({} as Record<string, unknown>));
  connect.call(undefined, "db", 1);
  expectTypeOf<["db", 1]>().toExtend<Parameters<typeof connect>>();
  expectTypeOf<[1]>().not.toExtend<Parameters<typeof connect>>();
  const generic = <Host extends string>(host: Host) => connect(host, named({ label: host }));
  expectTypeOf(generic).returns.toBeString();
});

test("calls that cannot bind do not compile", () => {
  // @ts-expect-error missing
  connect();
  // @ts-expect-error missing
  connect(named({ port: 1 }));
  // @ts-expect-error missing
  connect(undefined);
  // @ts-expect-error mistyped
  connect("db", "80");
  // @ts-expect-error mistyped
  connect("db", named({ port: "80" }));
  // @ts-expect-error mistyped
  connect("db", 1, "x", spread([1]));
  // @ts-expect-error misspelt
  connect("db", { timout: 5 });
  // @ts-expect-error misspelt beside a right name
  connect("db", { timeout: 5, timout: 5 });
  // @ts-expect-error misspelt beside a right name
  connect("db", named({ port: 1, lable: "x" }));
  // @ts-expect-error given twice
  connect("db", named({ host: "db", port: 1 }));
  // @ts-expect-error a param in an options object
  connect("db", { port: 1 });
  // @ts-expect-error named is not last
  connect(named({ host: "db" }), 1);
});

test("settings are checked", () => {
  // @ts-expect-error wrong default
  fn("f").param("a", t.int, { default: "1" });
  // @ts-expect-error misspelt
  fn("f").param("a", t.int, { doc: "", defualt: 1 });
  // @ts-expect-error derive sees only earlier parameters
  fn("f").param("a", t.int, { derive: ({ b }) => b });
  // @ts-expect-error unknown name
  fn("f").option("a", t.int).exclusive("a", "b");
  // @ts-expect-error a group outside a rest
  fn("f").param("a", t.group(t.int));
});

test("required options, aliases, null and positional-only", () => {
  const f = fn("f")
    .param("a", t.int, { positionalOnly: true })
    .param("b", t.int, { default: 0, nullIsAbsent: true })
    .option("colour", t.literal("red"), { aliases: ["color"] })
    .implement(() => 0);
  f(1, null, { color: "red" });
  f(1, named({ colour: "red", b: 2 }));
  // @ts-expect-error missing option
  f(1);
  // @ts-expect-error both names
  f(1, { color: "red", colour: "red" });
  // @ts-expect-error positional-only
  f(named({ a: 1, colour: "red" }));
  // @ts-expect-error surplus
  f(1, 2, 3, { colour: "red" });
});

test("a callback can come last", () => {
  const repeat = fn("repeat")
    .param("text", t.string)
    .param("times", t.int, { default: 1 })
    .param("done", t.funcOf<(text: string) => void>())
    .implement(({ text, done }) => done(text));
  repeat("x", (text) => expectTypeOf(text).toBeString());
  repeat("x", 2, (text) => expectTypeOf(text).toBeString());
  repeat("x", () => {}, named({ times: 2 }));
  repeat("x", named({ done: (text) => expectTypeOf(text).toBeString() }));
  // @ts-expect-error missing
  repeat("x", 2);
  const each = fn("each")
    .rest("paths", t.string)
    .param("done", t.func)
    .implement(({ done }) => done(1));
  each("a", "b", (count: number) => count);
  each(["a"], () => {});
  // @ts-expect-error missing
  each("a");
});

test("rests keep their counts, groups and order", () => {
  const some = fn("some")
    .rest("r", t.int, { min: 1, max: 2 })
    .implement(() => 0);
  some(1, 2);
  some([1]);
  some(new Int32Array(1));
  some(spread([1]), 2);
  // @ts-expect-error too few
  some();
  // @ts-expect-error too many
  some(1, 2, 3);
  const mapOf = fn("mapOf")
    .rest("pairs", t.group(t.string, t.int))
    .implement(() => 0);
  mapOf();
  mapOf("a", 1, "b", 2);
  mapOf([["a", 1]]);
  // @ts-expect-error incomplete
  mapOf("a", 1, "b");
  // @ts-expect-error swapped
  mapOf(1, "a");
  const tag = fn("tag")
    .rest("words", t.string)
    .rest("ids", t.int)
    .implement(() => 0);
  tag("a", "b", "c", "d", "e", 1, 2);
  tag(["a"], [1]);
  tag(1);
  // @ts-expect-error out of order
  tag(1, "a");
});

test("extras, surplus and this", () => {
  const get = fn("get")
    .param("url", t.string)
    .option("follow", t.boolean, { default: true })
    .extras("headers", t.string)
    .implement(() => 0);
  get("u", { follow: false, "x-a": "1" });
  get(named({ url: "u", "x-a": "1" }));
  // @ts-expect-error mistyped extra
  get("u", { "x-a": 1 });
  // @ts-expect-error given twice
  get("u", named({ url: "u" }));
  const double = fn("double").param("n", t.int);
  expectTypeOf([1].map(double.ignoreSurplus().implement(({ n }) => n))).toEqualTypeOf<number[]>();
  // @ts-expect-error map passes three arguments
  [1].map(double.implement(({ n }) => n));
  const size = fn("size").implement(function (this: { length: number }) {
    return this.length;
  });
  size.call([]);
  // @ts-expect-error no this
  size();
});

test("twenty parameters compile", () => {
  const n = { default: 0 };
  const f = fn("f")
    .param("a", t.int)
    .param("b", t.int)
    .param("c", t.int, n)
    .param("d", t.int, n)
    .param("e", t.int, n)
    .param("f", t.int, n)
    .param("g", t.int, n)
    .param("h", t.int, n)
    .param("i", t.int, n)
    .param("j", t.int, n)
    .param("k", t.int, n)
    .param("l", t.int, n)
    .param("m", t.int, n)
    .param("n", t.int, n)
    .param("o", t.int, n)
    .param("p", t.int, n)
    .param("q", t.int, n)
    .param("r", t.int, n)
    .param("s", t.int, n)
    .param("t", t.string, { derive: ({ s }) => s.toFixed() })
    .rest("u", t.string)
    .option("v", t.int, n)
    .implement((record) => record.t);
  expectTypeOf(f(1, 2, named({ t: "t" }))).toBeString();
  f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, "t", "u", { v: 1 });
  f(1, 2, undefined, 4, named({ c: 3 }));
  // @ts-expect-error given twice
  f(1, 2, 3, named({ c: 3 }));
});

test("a function fits an ordinary function type", () => {
  expectTypeOf(connect).toExtend<
    (host: string, port?: number, label?: string, ...tags: string[]) => string
  >();
  expectTypeOf(connect).not.toExtend<(host?: string) => string>();
  const get = fn("get")
    .param("url", t.string)
    .option("retries", t.int, { default: 0 })
    .implement(() => 0);
  expectTypeOf(get).toExtend<(url: string, options?: { retries?: number }) => number>();
});
