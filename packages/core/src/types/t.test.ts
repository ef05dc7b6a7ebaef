import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import { fn, SignatureError, t } from "../index.ts";

const taking = (parameterType) => echo(fn("f").param("x", parameterType));
const toUrl = t.convert(t.string, t.instance(URL), (text) => new URL(text));

test.each([
  [t.string, [""], [1, new String("a")]],
  [t.number, [1.5, NaN, -Infinity], ["1", 1n]],
  [t.int, [0, -0, 2 ** 53 - 1], [1.5, 2 ** 53, NaN]],
  [t.bigint, [1n], [1]],
  [t.boolean, [false], [0]],
  [t.func, [() => {}, class {}], [{}]],
  [t.funcOf(), [() => {}], ["f"]],
  [t.object, [{}, [], new Date(0)], [null, () => {}, "a"]],
  [t.any, [null, Symbol.iterator], []],
  [t.literal("a", 1, NaN, null), ["a", 1, NaN, null], ["b", "1"]],
  [t.instance(Error), [new RangeError("")], [{}]],
  [t.array(t.int), [[], [1]], [[1, "2"], new Array(1), new Int8Array(1)]],
  [t.nullable(t.int), [null, 1], ["null"]],
  [t.union(t.string, t.int), ["a", 1], [1.5]],
  [t.guard("even", (n) => n % 2 === 0, t.int), [2], [3, "2"]],
])("type %# takes its values unchanged and refuses others", (parameterType, good, bad) => {
  const f = taking(parameterType);
  for (const value of good) expect(f(value).x).toBe(value);
  for (const value of bad) expect(faultOf(() => f(value))).toBe("type x");
});

test("a conversion takes its target as it is, and converts inside arrays and unions", () => {
  const url = new URL("https://example.org/");
  expect(taking(toUrl)(url).x).toBe(url);
  expect(taking(t.array(t.nullable(toUrl)))([url.href, null]).x).toEqual([url, null]);
  expect(taking(t.union(toUrl, t.string))("text").x).toBe("text");
});

test("a conversion that throws, or gives the wrong type, is a type error", () => {
  const error = errorOf(() => taking(toUrl)("nowhere"));
  expect([error.code, error.parameter, error.cause.code]).toEqual(["type", "x", "ERR_INVALID_URL"]);
  const wrong = taking(t.convert(t.string, t.int, Number));
  expect(errorOf(() => wrong("1.5")).message).toContain(
    "expected int, but the conversion gave 1.5",
  );
});

test("a guard on a conversion sees the converted value", () => {
  const secure = taking(t.guard("https", (url) => url.protocol === "https:", toUrl));
  expect(secure("https://example.org").x.host).toBe("example.org");
  expect(faultOf(() => secure("http://example.org"))).toBe("type x");
});

test.each([
  ["zod", z.object({ n: z.string().transform(Number) })],
  ["valibot", v.object({ n: v.pipe(v.string(), v.transform(Number)) })],
  ["arktype", type({ n: "string.numeric.parse" })],
])("a %s schema is a type, and the body gets its output", (vendor, schema) => {
  expect(taking(schema)({ n: "7" }).x).toEqual({ n: 7 });
  expect(echo(fn("f").rest("xs", schema))([{ n: "1" }, { n: "2" }]).xs).toEqual([
    { n: 1 },
    { n: 2 },
  ]);
  expect(errorOf(() => taking(schema)({ n: 7 })).message).toContain(`${vendor} schema at .n (`);
});

test("an asynchronous schema is refused in words", () => {
  const schema = z.string().refine(async () => true);
  expect(errorOf(() => taking(schema)("a")).message).toContain("asynchronous");
});

test.each([
  () => t.array("string"),
  () => t.union(),
  () => t.literal(),
  () => t.literal({}),
  () => t.group(),
  () => t.array(t.group(t.int)),
  () => t.instance(() => {}),
  () => t.guard(() => true),
  () => t.convert(t.int, t.string),
])("bad type %# is a SignatureError", (declare) => {
  expect(declare).toThrow(SignatureError);
});

test("t.symbol takes symbols, on every tier", () => {
  const f = fn("f")
    .param("key", t.union(t.string, t.symbol))
    .wrap((key) => typeof key);
  onEveryTier(() => {
    expect(f(Symbol.iterator)).toBe("symbol");
    expect(faultOf(() => f(1))).toBe("type key");
  });
});
