import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { connect, echo, faultOf } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declareForJSON, jsonSignatures, randomJSON } from "../../test/random-json.ts";
import {
  ArgumentError,
  fn,
  named,
  partial,
  SignatureError,
  signatureOf,
  t,
  toStandardSchema,
} from "../index.ts";

const validate = (f, value, settings) => toStandardSchema(f, settings)["~standard"].validate(value);
const lines = ({ issues }) =>
  issues.map(({ path, message, code }) => `${code} ${path.join(".")}: ${message}`);
const one = (type, settings) => fn("f").param("a", type, settings);

function binds(f, names) {
  try {
    return !!f(named(names));
  } catch (error) {
    if (error instanceof ArgumentError) return false;
    throw error;
  }
}

test.each([false, true])(
  "it agrees with Ajv on each draft and with a call, if strict is %s",
  (strict) => {
    const verdicts = { true: 0, false: 0 };
    const options = { strictTypes: false, validateSchema: false };
    const property = fc.property(jsonSignatures, fc.nat(), (spec, seed) => {
      const f = echo(declareForJSON(spec));
      const { text, parameters } = signatureOf(f);
      let standard = null;
      try {
        standard = toStandardSchema(f, { strict })["~standard"];
      } catch (error) {
        fc.pre(!(strict && error instanceof SignatureError));
        throw error;
      }
      fc.pre(parameters.length === spec.parameters.length);
      const drafts = [
        new Ajv2020(options).compile(standard.jsonSchema.input({ target: "draft-2020-12" })),
        new Ajv07(options).compile(standard.jsonSchema.input({ target: "draft-07" })),
      ];
      const random = createRandom(seed);
      for (let turn = 0; turn < 20; turn++) {
        const json = randomJSON(spec, random, strict);
        const { value, issues } = standard.validate(json);
        const label = `${text} ${JSON.stringify(json)}`;
        const [ours, theirs] = [!issues, drafts.map((accepts) => accepts(json))];
        // Unlike its JSON Schema, a strict schema forgives a nested object that lacks a key, or has more.
        const isForgiven = strict && ours && /"lat":"1"|"children":1|"next":\{\}/.test(label);
        if (!isForgiven) expect(theirs, label).toEqual([ours, ours]);
        if (ours || !strict) expect(binds(f, value ?? json), label).toBe(ours);
        verdicts[ours]++;
      }
    });
    fc.assert(property, { numRuns: 200 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
  },
);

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

test.each([null, undefined, "a", [], new Map(), Promise.resolve({})])(
  "%s is no object of names",
  (value) => {
    expect(lines(validate(fn("f"), value))).toEqual(["type : must be an object"]);
  },
);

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
