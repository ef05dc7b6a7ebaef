import { parseArgs } from "node:util";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf } from "../../test/calls.ts";
import { planOf } from "../binding/plan.ts";
import { definitionOf } from "../functions/definition.ts";
import { fn, fromStrings, t } from "../index.ts";
import { keyTableOf, MAX_KEYS } from "./strings/keys.ts";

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
  expect(errorOf(() => parse(known, "1")).message).toContain("does not wait");
  const f = echo(fn("f").param("x", known).async());
  expect(await read({ x: "1" }, {}, f)).toEqual({ x: 1 });
  await expect(read({ x: "2" }, {}, f)).rejects.toMatchObject({ code: "type" });
});

test("a text that a conversion takes is converted, once, as in a call", () => {
  const toCents = vi.fn((dollars) => Math.round(100 * Number(dollars)));
  const cents = t.convert(t.string, t.int, toCents);
  expect([parse(cents, "12"), parse(cents, "12.50")]).toEqual([1200, 1250]);
  expect(toCents).toHaveBeenCalledTimes(2);
  expect(parse(t.array(t.nullable(cents)), ["1", "2"])).toEqual([100, 200]);
  expect(parse(t.convert(t.string, z.int().transform(String), toCents), "12")).toBe("1200");
  expect(
    faultOf(() =>
      parse(
        t.guard("cheap", (n) => n < 100, cents),
        "12",
      ),
    ),
  ).toBe("type x");
});

test("a text that a conversion refuses is read as its result", () => {
  const seconds = (text) => 1000 * /^(\d+)s$/.exec(text)[1];
  const duration = t.guard("a duration", (text) => text.endsWith("s"), t.string);
  for (const from of [t.string, duration])
    expect(["5s", "5"].map((text) => parse(t.convert(from, t.int, seconds), text))).toEqual([
      5000, 5,
    ]);
});

const big = 9007199254740993n;

test.each([
  [t.union(t.number, t.bigint), String(big), big],
  [t.union(t.number, t.bigint), "12", 12],
  [t.number, String(big), Number(big)],
  [z.union([z.number(), z.bigint()]), String(big), big],
  [z.bigint(), "12", 12n],
  [z.array(z.bigint()), ["1", "2"], [1n, 2n]],
  [z.array(z.union([z.number(), z.bigint()])), ["1", String(big)], [1n, big]],
  [z.array(z.number()), ["1", "", "2"], [1, 2]],
  [z.array(z.number()), [1, "2"], [1, 2]],
  [z.array(z.coerce.number()), ["1", "", "2"], [1, 2]],
  [z.array(z.string()), ["a", ""], ["a", ""]],
  [z.stringbool(), "false", false],
  [t.guard("five", (value) => value === 5), "5", 5],
])("text is not misread: %#", (type, text, expected) => {
  expect(parse(type, text)).toEqual(expected);
});

const isFine = v.checkAsync(async () => true);

test.each([
  [v.pipeAsync(v.number(), isFine), "5", 5],
  [v.pipeAsync(v.string(), isFine), "5", "5"],
  [v.pipeAsync(v.picklist([1, "2"]), isFine), "1", 1],
  [v.nullableAsync(v.pipeAsync(v.boolean(), isFine)), "on", true],
  [v.optionalAsync(v.arrayAsync(v.pipeAsync(v.number(), isFine))), ["1", "2"], [1, 2]],
  [v.pipeAsync(v.number(), isFine), "", undefined],
  [z.number().refine(async () => true), "5", 5],
  [t.convert(t.string, t.int, async (text) => 100 * text), "12", 1200],
])("nor is it for an asynchronous type: %#", async (type, x, expected) => {
  const f = echo(fn("f").async().option("x", type, { optional: true }));
  expect((await read({ x }, {}, f)).x).toEqual(expected);
});

test("only so many keys are remembered, and a value is read only for a key that names something", () => {
  const source = Object.fromEntries(
    Array.from({ length: 3 * MAX_KEYS }, (_, n) => [`key${n}`, ""]),
  );
  Object.defineProperty(source, "key0", { get: () => JSON.parse("{") });
  expect(read(Object.assign(source, { POOL_SIZE: "2" }), { unknown: "ignore" }).poolSize).toBe(2);
  const { remembered, latest } = keyTableOf(planOf(definitionOf(pool).declaration));
  expect(remembered.size).toBeLessThanOrEqual(MAX_KEYS);
  expect(latest).toHaveLength(MAX_KEYS);
  expect(remembered.has("POOL_SIZE")).toBe(true);
});
