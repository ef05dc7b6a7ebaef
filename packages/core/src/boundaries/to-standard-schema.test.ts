import { type } from "arktype";
import { Schema } from "effect";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { connect, faultOf } from "../../test/calls.ts";
import { matchCall } from "../binding/match.ts";
import { HOT_CALLS } from "../functions/route-cache.ts";
import { fn, named, partial, SignatureError, t, toStandardSchema } from "../index.ts";

vi.mock("../binding/match.ts", { spy: true });

const validate = (f, value, settings) => toStandardSchema(f, settings)["~standard"].validate(value);
const lines = ({ issues }) =>
  issues.map(({ path, message, code }) => `${code} ${path.join(".")}: ${message}`);
const one = (type, settings) => fn("f").param("a", type, settings);

test("it reports every fault, with its path and code", () => {
  const f = fn("f")
    .param("host", t.string)
    .param("port", t.nullable(t.int), { aliases: ["p"] })
    .rest("pairs", t.group(t.string, t.boolean), { max: 1 })
    .option("at", t.nullable(z.object({ lat: z.number(), tags: z.array(z.string()) })))
    .option("ids", t.array(t.guard("positive", (n) => n > 0, t.int)))
    .option("mode", t.literal("r", "w"))
    .exclusive("at", "mode");
  const json = {
    p: 1.5,
    port: 1,
    pairs: [
      ["a", 1],
      ["b", true],
    ],
    at: { lat: "", tags: [1] },
    ids: [1, 0, ""],
    mode: "x",
    hots: 1,
  };
  expect(lines(validate(f, json))).toEqual([
    "missing host: is required",
    "type p: must be a whole number",
    "type pairs.0.1: must be true or false",
    "surplus pairs: must have at most 1 item",
    "type at.lat: Invalid input: expected number, received string",
    "type at.tags.0: Invalid input: expected string, received number",
    "type ids.1: must be positive",
    "type ids.2: must be a whole number",
    'type mode: must be "r" or "w"',
    'conflict mode: "at" and "mode" cannot be given together',
    "duplicate port: was given more than once",
    'unknown hots: is not a known name, did you mean "host"?',
  ]);
});

test.each([null, "a", [], new Map(), Promise.resolve({})])("%s is no object of names", (value) => {
  expect(lines(validate(fn("f"), value))).toEqual(["type : must be an object"]);
});

test("its output is still the input, and no body, derive or conversion has run", () => {
  const ran = vi.fn(() => 1);
  const f = one(t.convert(t.string, t.int, ran))
    .param("b", z.string().transform(Number))
    .option("c", t.int, { derive: ran })
    .implement(ran);
  expect(validate(f, { a: "1", b: "2" })).toEqual({ value: { a: "1", b: "2" } });
  expect(ran).not.toHaveBeenCalled();
  expect(lines(validate(partial(f, { a: 1 }), { a: 1, b: "2" }))).toEqual([
    "unknown a: is not a known name",
  ]);
});

test.each([
  v.object({
    x: v.number(),
    y: v.pipe(v.string(), v.email()),
    z: v.pipe(
      v.string(),
      v.check(
        () => false,
        ({ input }) => `${input}?`,
      ),
    ),
  }),
  type({ x: "number", y: "string.email", z: "string.alpha & string > 20" }),
  z.object({ x: z.number(), y: z.email(), z: z.int({ error: ({ input }) => `not ${input}` }) }),
])("no message echoes a value, and a secret appears nowhere: %#", (schema) => {
  const a = { x: "hunter2", y: "hunter2", z: "hunter2" };
  const result = validate(one(schema), { a });
  expect([...new Set(result.issues.map(({ path }) => path.join(".")))]).toEqual([
    "a.x",
    "a.y",
    "a.z",
  ]);
  expect(JSON.stringify(result)).not.toContain("hunter2");
  const secret = one(
    z.record(z.string(), schema["~standard"].vendor === "zod" ? schema : z.int()),
    { secret: true },
  );
  expect(lines(validate(secret, { a: { hunter2: a } }))).toEqual(["type a: must be a valid value"]);
});

test("a million bad items or names cost a hundred checks, and give a hundred issues", () => {
  const isGood = vi.fn(() => false);
  const type = t.guard("good", isGood);
  const items = Array.from({ length: 1e6 }, () => 0);
  for (const [f, json] of [
    [one(t.array(type)), { a: items }],
    [fn("f").rest("a", type), { a: items }],
    [fn("f").extras("a", type), { ...items }],
    [fn("f").option("a", type, { optional: true }), { ...items }],
    [one(z.array(z.string())), { a: items.slice(0, 1e4) }],
  ]) {
    isGood.mockClear();
    expect(validate(f, json).issues).toHaveLength(100);
    expect(isGood.mock.calls.length).toBeLessThanOrEqual(100);
  }
});

test("it gives a promise only for an async signature, and then awaits each check once", async () => {
  const isKnown = vi.fn(async (name) => name === "ada");
  const f = one(t.array(t.guard("known", isKnown, t.string)));
  const a = ["eve", 1, "ada"];
  expect(lines(validate(f, { a }))[0]).toMatch(/^type a.0: .*async/);
  isKnown.mockClear();
  expect(lines(await validate(f.async(), { a }))).toEqual([
    "type a.0: must be known",
    "type a.1: must be a string",
  ]);
  expect(isKnown).toHaveBeenCalledTimes(2);
  await expect(validate(fn("f").async(), {})).resolves.toEqual({ value: {} });
});

test("a schema that throws is an issue", () => {
  const json = v.pipe(v.string(), v.transform(JSON.parse));
  expect(lines(validate(one(t.array(json)), { a: ["1", "{oops"] }))).toEqual([
    "type a.1: is not valid",
  ]);
});

test("from strings, it parses first", () => {
  const from = { from: "strings" };
  const { value } = validate(
    connect,
    new URLSearchParams("HOST=db&port=1&tags[]=a&timeout="),
    from,
  );
  expect(value).toEqual({ host: "db", port: 1, tags: ["a"] });
  expect(lines(validate(connect, { port: "x", timeout: ["1", "2"], other: "" }, from))).toEqual([
    "duplicate timeout: was given more than once",
    "unknown other: is not a known name",
    "missing host: is required",
    "type port: must be a whole number",
  ]);
});

test("strict output leaves out the nulls that mean not given, and keeps the others", () => {
  const nested = z.object({ kept: z.string().nullable(), left: z.string().optional() });
  const f = one(t.nullable(t.int)).param("b", t.int, { default: 1 }).rest("c", nested);
  const json = { a: null, b: null, c: [{ kept: null, left: null }] };
  expect(validate(f, json, { strict: true })).toStrictEqual({
    value: { a: null, c: [{ kept: null }] },
  });
  expect(json.c[0].left).toBeNull();
});

test("bad settings, targets and signatures are refused", () => {
  expect(faultOf(() => toStandardSchema(connect, { from: "json" }))).toBe("type");
  expect(() =>
    toStandardSchema(connect)["~standard"].jsonSchema.input({ target: "openapi-3.0" }),
  ).toThrow("draft-07");
  expect(() => toStandardSchema(one(t.int, { positionalOnly: true }))).toThrow(SignatureError);
});

test("valid input leaves the interpreter, and input that is not valid is still told so", () => {
  const { validate } = toStandardSchema(connect)["~standard"];
  for (let turn = 0; turn < HOT_CALLS + 10; turn++) validate({ host: "db", port: turn });
  expect(matchCall).toHaveBeenCalled();
  matchCall.mockClear();
  expect(validate({ host: "db", port: 1 })).toEqual({ value: { host: "db", port: 1 } });
  expect(matchCall).not.toHaveBeenCalled();
  expect(lines(validate({ host: "db", port: "1" }))).toEqual(["type port: must be a whole number"]);
});

test("no input is no names, and a function can be called then", () => {
  expect(validate(fn("f"), undefined)).toEqual({ value: {} });
  expect(lines(validate(connect, undefined, { from: "strings" }))).toEqual([
    "missing host: is required",
  ]);
  const name = "then";
  expect(validate(fn("f").param(name, t.func), { [name]: String }).issues).toBeUndefined();
});

test("null for a rest that has a rule is a fault of type", () => {
  const f = fn("f")
    .rest("ids", t.int)
    .option("all", t.boolean, { optional: true })
    .exclusive("ids", "all");
  expect(lines(validate(f, { ids: null }))).toEqual(["type ids: must be an array"]);
  expect(faultOf(() => partial(f, { ids: null }))).toBe("type ids");
});

test.each([
  [z.string(), z.number(), "x"],
  [z.number().max(0), z.number().min(1), 0],
])("a strict null goes by the member of a union that the value is: %#", (first, second, other) => {
  const members = [
    z.object({ a: z.string().optional(), b: first }),
    z.object({ a: z.string().nullable(), b: second }),
  ];
  for (const each of [members, members.toReversed()]) {
    const f = one(z.union(each)).implement(({ a }) => a);
    const call = (b) => f(named(validate(f, { a: { a: null, b } }, { strict: true }).value));
    expect([call(1), call(other)]).toMatchObject([{ a: null, b: 1 }, { b: other }]);
  }
});

test.each([
  [z.number().gt(1000), 1000, ">1000"],
  [v.pipe(v.number(), v.gtValue(1000)), 1000, ">1000"],
  [type("number > 1000"), 1000, "more than 1000"],
  [z.enum(["admins", "guests"]), "admin", "admins"],
  [z.string().min(1000), "1000", "1000 characters"],
])("a rule stays in its message even if the value is in it: %#", (schema, a, words) => {
  expect(lines(validate(one(schema), { a }))[0]).toContain(words);
});

test("from strings, it takes the settings of fromStrings", () => {
  const settings = {
    from: "strings",
    prefix: "DB_",
    unknown: "ignore",
    separator: ",",
    repeats: "last",
  };
  const source = { DB_HOST: ["a", "b"], DB_TAGS: "x,y", DB_OTHER: "", PORT: "x" };
  expect(validate(connect, source, settings)).toEqual({ value: { host: "b", tags: ["x", "y"] } });
  expect(faultOf(() => toStandardSchema(connect, { prefix: "DB_" }))).toBe("type");
  expect(faultOf(() => toStandardSchema(connect, { from: "strings", separator: "" }))).toBe("type");
});

const issuesFor = (type, x) =>
  toStandardSchema(fn("f").param("x", type))["~standard"].validate({ x }).issues;

test.each([
  [Schema.standardSchemaV1(Schema.String), { key: "hunter2" }, "Expected string"],
  [Schema.standardSchemaV1(Schema.Struct({ n: Schema.Number })), { n: "h2" }, "Expected number"],
  [z3.enum(["a", "b"]), "h2", "Invalid enum value. Expected 'a' | 'b'"],
  [z3.string(), 1, "Expected string, received number"],
  [
    v.custom(
      () => false,
      ({ input }) => `No ${JSON.stringify(input)}`,
    ),
    [{ a: "hunter2" }],
    "is not valid",
  ],
])("no issue quotes the value of schema %#", (type, value, message) => {
  expect(issuesFor(type, value)).toMatchObject([{ message }]);
});

test("a path has only property keys", () => {
  expect(issuesFor(v.set(v.number()), new Set(["a"]))[0].path).toEqual(["x"]);
  const map = new Map([[{}, { n: "a" }]]);
  expect(issuesFor(v.map(v.any(), v.object({ n: v.number() })), map)[0].path).toEqual(["x"]);
});

test("a suggestion is whole, whatever its characters", () => {
  const { validate } = toStandardSchema(fn("f").option("ready?", t.int, { default: 0 }))[
    "~standard"
  ];
  expect(validate({ ready: 1 }).issues[0].message).toBe(
    'is not a known name, did you mean "ready?"?',
  );
});
