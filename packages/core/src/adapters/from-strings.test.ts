import { parseArgs } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf } from "../../test/calls.ts";
import { fn, fromStrings, t } from "../index.ts";

const pool = echo(
  fn("pool")
    .param("poolSize", t.int, { default: 4 })
    .rest("ports", t.int)
    .option("strict", t.boolean, { default: false })
    .option("hosts", t.array(t.string), { default: [] }),
);
const read = (source, settings, f = pool) => f(fromStrings(f, source, settings));
const parse = (type, text) =>
  read({ x: text }, {}, echo(fn("f").option("x", type, { optional: true }))).x;

test.each(["poolSize", "pool-size", "pool_size", "pool.size", "POOL_SIZE"])(
  "%s names poolSize",
  (key) => {
    expect(read({ [key]: " 8 " }).poolSize).toBe(8);
  },
);

test("every kind of source reads alike, and repeated keys fill lists", () => {
  const query = new URLSearchParams("ports=1&hosts=a&ports=2&strict=on");
  const form = new FormData();
  for (const [key, value] of query) form.append(key, value);
  const options = {
    ports: { type: "string", multiple: true },
    hosts: { type: "string" },
    strict: { type: "boolean" },
  };
  const { values } = parseArgs({
    args: ["--ports=1", "--ports=2", "--hosts=a", "--strict"],
    options,
  });
  for (const source of [query, form, values, new Map(Object.entries(values))]) {
    expect(read(source)).toEqual({ poolSize: 4, ports: [1, 2], strict: true, hosts: ["a"] });
  }
});

test("two spellings must agree", () => {
  expect(read({ poolSize: "1", POOL_SIZE: "01" }).poolSize).toBe(1);
  expect(faultOf(() => read({ poolSize: "1", POOL_SIZE: "2" }))).toBe("duplicate poolSize");
  expect(faultOf(() => read(new URLSearchParams("strict=1&strict=0")))).toBe("duplicate strict");
});

test("a prefix selects keys, and unknown ones are errors, extras or ignored", () => {
  expect(read({ DB_POOL_SIZE: "2", PATH: "/" }, { prefix: "DB_" }).poolSize).toBe(2);
  expect(errorOf(() => read({ DB_POOL_SIEZ: "2" }, { prefix: "DB_" })).message).toContain(
    'unknown "DB_POOL_SIEZ", did you mean "poolSize"?',
  );
  expect(read({ other: "2" }, { unknown: "ignore" }).poolSize).toBe(4);
  const open = echo(fn("f").extras("e", t.int));
  expect(
    Object.entries(
      read(
        new Map([
          ["__proto__", "1"],
          ["a-b", "2"],
        ]),
        {},
        open,
      ).e,
    ),
  ).toEqual([
    ["__proto__", 1],
    ["a-b", 2],
  ]);
  expect(faultOf(() => read({}, { unknown: "skip" }))).toBe("type");
});

test("a key that fits two names is ambiguous unless it is spelt exactly", () => {
  const f = echo(fn("f").option("aB", t.int, { default: 0 }).option("ab", t.int, { default: 0 }));
  expect(read({ aB: "1" }, {}, f)).toEqual({ aB: 1, ab: 0 });
  expect(faultOf(() => read({ A_B: "1" }, {}, f))).toBe("ambiguous A_B");
});

test.each([
  [t.boolean, " YES ", true],
  [t.boolean, "Off", false],
  [t.number, "-1.5e3", -1500],
  [t.number, " ", undefined],
  [t.bigint, "9007199254740993", 9007199254740993n],
  [t.string, " ", " "],
  [t.literal(1, "two", true), "on", true],
  [t.nullable(t.int), "null", null],
  [t.union(t.int, t.string), "5", 5],
  [t.guard("even", (n) => n % 2 === 0, t.int), "4", 4],
  [t.convert(t.string, t.instance(URL), (text) => new URL(text)), "a:b", new URL("a:b")],
  [z.number(), "5", 5],
  [z.coerce.number(), "", undefined],
  [z.array(z.number()), ["1", "2"], [1, 2]],
])("text %# parses by its type", (type, text, expected) => {
  expect(parse(type, text)).toEqual(expected);
});

test.each(["12abc", "1,5", "1.5", "0x10", "1e999", "9007199254740993"])(
  "%s is not an int",
  (text) => {
    expect(faultOf(() => parse(t.int, text))).toBe("type x");
  },
);

const query = (text) => new URLSearchParams(text);
const taking = (type) => echo(fn("f").option("x", type, { optional: true }));

test("a blank never shifts a group", () => {
  const f = echo(fn("f").rest("p", t.group(t.int, t.int)));
  expect(faultOf(() => read(query("p=1&p=&p=3&p=4&p=&p=6"), {}, f))).toBe("missing p");
  expect(faultOf(() => read({ p: "1,,3,4,,6" }, { separator: "," }, f))).toBe("missing p");
  expect(read(query("p=&p=&p=3&p=4"), {}, f).p).toEqual([[3, 4]]);
});

test.each([
  [Promise.resolve(new FormData()), "await it"],
  [new URL("https://example.org/?poolSize=1"), "searchParams"],
  [new Request("https://example.org/"), "Request"],
  [new Blob(["poolSize=1"]), "Blob"],
  [new ReadableStream(), "ReadableStream"],
  [
    new (class Hidden {
      get poolSize() {
        return "1";
      }
    })(),
    "Hidden",
  ],
])("a source that would give nothing in silence is refused: %#", (source, words) => {
  expect(errorOf(() => read(source, { unknown: "ignore" }))).toMatchObject({
    code: "type",
    message: expect.stringContaining(words),
  });
});

test("an empty record of any kind gives the defaults", () => {
  for (const source of [{}, Object.create(null), new (class {})(), new Map(), process.env])
    expect(read(source, { prefix: "NO_SUCH_" }).poolSize).toBe(4);
});

test("a file input that was left alone is not given", () => {
  const [none, empty] = [new File([], ""), new File([], "empty.txt")];
  for (const type of [t.instance(File), t.any, t.array(t.instance(File)), z.array(z.file())])
    expect(parse(type, none)).toBeUndefined();
  expect(parse(t.instance(File), empty)).toBe(empty);
  expect(parse(t.array(t.instance(File)), [none, empty])).toEqual([empty]);
  expect(parse(z.array(z.file()), [none, empty])).toEqual([empty]);
});

test("a key that ends in [] fills a list", () => {
  expect(read(query("hosts[]=a&hosts[]=b&PORTS[]=1"))).toMatchObject({
    hosts: ["a", "b"],
    ports: [1],
  });
  expect(read(query("x[]=a"), {}, taking(t.union(t.string, t.array(t.string)))).x).toEqual(["a"]);
  expect(read(query("x[]=1"), {}, taking(z.array(z.int()))).x).toEqual([1]);
});

test("with repeats: last, a checkbox overrides its hidden field, and lists still fill", () => {
  const form = query("strict=0&ports=1&strict=1&ports=2");
  expect(read(form, { repeats: "last" })).toMatchObject({ strict: true, ports: [1, 2] });
});

test.each([
  [t.array(t.int), "80, 443", [80, 443]],
  [t.array(t.string), "a, b,", ["a", "b"]],
  [t.union(t.string, t.array(t.string)), "a,b", ["a", "b"]],
  [z.array(z.number()), ["1,2", "3"], [1, 2, 3]],
  [t.string, "a, b", "a, b"],
  [z.string(), "a, b", "a, b"],
])("a separator splits only for a list: %#", (type, x, expected) => {
  expect(read({ x }, { separator: "," }, taking(type)).x).toEqual(expected);
});

test("a blank reaches a schema that takes only text", () => {
  const length = z.string().transform((text) => text.length);
  for (const type of [length, t.union(length, t.int), t.guard("any", () => true, length)])
    expect(parse(type, "")).toBe(0);
  expect(parse(t.union(z.coerce.number(), t.boolean), "")).toBeUndefined();
});

test("a check that gives no answer is reported, or left to an asynchronous call", async () => {
  const known = t.guard("known", async (n) => n === 1, t.int);
  expect(errorOf(() => parse(known, "1")).message).toContain(".async()");
  const f = echo(fn("f").param("x", known).async());
  expect(await read({ x: "1" }, {}, f)).toEqual({ x: 1 });
  await expect(read({ x: "2" }, {}, f)).rejects.toMatchObject({ code: "type" });
});
