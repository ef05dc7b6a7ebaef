import Ajv from "ajv/dist/2020.js";
import { type } from "arktype";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { connect } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import { explain, fn, named, signatureOf, t, toJSONSchema, toStandardSchema } from "../index.ts";
import { strictKeywords } from "./json-schema/strict-keywords.ts";

const compile = (f) =>
  new Ajv({ strictTypes: false, ownProperties: true, validateSchema: false }).compile(
    toJSONSchema(f),
  );

test("the schema is valid in Ajv's strict mode, with docs and defaults", () => {
  const f = fn("f")
    .param("a", t.literal("x", "y"), { doc: "A", aliases: ["b"] })
    .rest("pairs", t.group(t.string, t.nullable(t.int)))
    .option("o", t.object, { default: {} })
    .exclusive("pairs", "o");
  expect(new Ajv({ strict: true }).compile(toJSONSchema(f))({ b: "x", pairs: [["k", null]] })).toBe(
    true,
  );
  expect(toJSONSchema(f).properties).toMatchObject({
    a: { enum: ["x", "y"], description: "A" },
    o: { default: {} },
  });
  expect(toJSONSchema(connect)).toMatchObject({ required: ["host"], additionalProperties: false });
});

test("a recursive Standard Schema keeps its references", () => {
  const tree = z.object({
    get children() {
      return z.array(tree);
    },
  });
  const validate = compile(fn("f").param("tree", tree).param("n", t.int));
  expect(validate({ n: 1, tree: { children: [{ children: [] }] } })).toBe(true);
  expect(validate({ n: 1, tree: { children: [{}] } })).toBe(false);
});

test("Ajv accepts exactly the JSON that binds", () => {
  const verdicts = { true: 0, false: 0 };
  const property = fc.property(signatures, fc.nat(), (random, seed) => {
    // What JSON Schema cannot say: a predicate, a flat group, a positional argument.
    const parameters = random.parameters.map((p) => ({
      ...p,
      type: ["guard", "counting", "throwing", "fields"].includes(p.type) ? "int" : p.type,
      partner: null,
      positionalOnly: false,
    }));
    // Ajv passes over a property named __proto__, which the third parameter has.
    const f = declare({ ...random, parameters: parameters.slice(0, 2) }, (_, result) => result);
    const validate = compile(f);
    const next = createRandom(seed);
    const values = randomCall(
      { parameters: parameters.map((p) => ({ ...p, kind: "param" })) },
      () => 0.5 + next() / 2,
    );
    for (let turn = 0; turn < 20; turn++) {
      const keys = ["a", "b", "a2", "b2", "x", "y"].filter(
        (_, index) => next() < (index < 2 ? 0.7 : 0.1),
      );
      const json = JSON.parse(
        JSON.stringify(
          Object.fromEntries(
            keys.map((key, index) => [
              key,
              [values[index], values[index], [values[index]], null, []][Math.floor(5 * next())],
            ]),
          ),
        ),
      );
      const binds = explain(f, [named(json)]).ok;
      expect(validate(json), `${signatureOf(f).text} ${JSON.stringify(json)}`).toBe(binds);
      verdicts[binds]++;
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

const propertyOf = (type, settings) =>
  toJSONSchema(fn("f").param("a", type, settings)).properties.a;

test("definitions move to the root, with no $id and no clash", () => {
  const placeWith = (field) => z.object({ [field]: z.number() }).meta({ id: "Place" });
  const [first, second] = [placeWith("lat"), placeWith("lon")];
  const f = fn("f")
    .param("a", z.object({ at: first }))
    .param("b", z.array(second))
    .param("c", first);
  const schema = toJSONSchema(f);
  expect(Object.keys(schema.$defs).slice(0, 2)).toEqual(["Place", "Place_2"]);
  expect(JSON.stringify(schema.properties)).not.toMatch(/"(\$?id|\$defs)"/);
  const json = { a: { at: { lat: 1 } }, b: [{ lon: 1 }], c: { lat: 1 } };
  expect([json, { ...json, b: [{ lat: 1 }] }].map((each) => compile(f)(each))).toEqual([
    true,
    false,
  ]);
});

test.each([
  z.object({ title: z.string(), at: z.coerce.date() }),
  type({ title: "string", at: "Date" }),
])("a part with no JSON form does not erase the whole: %#", (schema) => {
  expect(propertyOf(schema)).toMatchObject({
    type: "object",
    properties: { title: { type: "string" } },
    required: expect.arrayContaining(["title", "at"]),
  });
});

test("only a default that applies is shown, and no secret one", () => {
  const three = z.number().default(3);
  for (const each of [three, three.nullable(), three.meta({ id: "Three" }), t.array(three)])
    expect(JSON.stringify(toJSONSchema(fn("f").param("a", each)))).not.toContain("default");
  const nested = z.object({ default: three });
  expect(propertyOf(nested).properties.default.default).toBe(3);
  expect(propertyOf(nested, { secret: true }).properties.default).toEqual({ type: "number" });
});

test.each(["^x\\-[\\w-]+$", "^x\\-[\\w-.]+$", "^x\\-\\_?a{$|^x-a$", "^x-\\p{L}|^x-a$"])(
  "the pattern %s is made valid, or left out",
  (source) => {
    const pattern = new RegExp(source);
    const f = fn("f").extras("others", z.string().regex(pattern), { keys: pattern });
    expect(compile(f)({ "x-a": "x-a" })).toBe(true);
  },
);

test("a strict schema requires every property, and takes null for those that may be left out", () => {
  const f = fn("f")
    .param("a", z.object({ b: z.literal("x").optional() }))
    .option("c", t.boolean, { default: true, doc: "C", aliases: ["d"] })
    .option("onDone", t.func, { optional: true });
  const { properties, ...root } = toJSONSchema(f, { strict: true });
  expect(root).toMatchObject({ required: ["a", "c", "onDone"], additionalProperties: false });
  expect(properties).toEqual({
    a: {
      type: "object",
      properties: { b: { anyOf: [{ type: "string", const: "x" }, { type: "null" }] } },
      required: ["b"],
      additionalProperties: false,
    },
    c: { anyOf: [{ type: "boolean" }, { type: "null" }], description: "C" },
    onDone: { type: "null" },
  });
});

test.each([
  [fn("f").extras("a", t.int), '"a" takes keys'],
  [fn("f").param("a", z.object({ b: z.record(z.string(), z.int()) })), '"a.b" takes keys'],
  [fn("f").param("a", t.any), '"a" takes values of any kind'],
  [fn("f").param("a", t.object), '"a" takes keys'],
  [fn("f").param("a", t.func), '"a" has no JSON form'],
  [fn("f").param("a", t.int, { positionalOnly: true }), '"a" is positional-only'],
])("a signature that cannot be strict says why: %#", (f, words) => {
  expect(() => toJSONSchema(f, { strict: true })).toThrow(
    expect.objectContaining({ name: "SignatureError", message: expect.stringContaining(words) }),
  );
});

const optionalInts = fn("f")
  .doc("Does it.")
  .option("a", t.int, { optional: true })
  .option("b", t.int, { optional: true });

test("a strict schema says the rules of a signature in words, and validate still checks them", () => {
  const f = optionalInts.exclusive("a", "b").requires("b", "a");
  expect(toJSONSchema(f, { strict: true }).description).toBe(
    'Does it.\nGive at most one of "a", "b", and null for the others. If you give "b", give "a" too.',
  );
  const { validate } = toStandardSchema(f, { strict: true })["~standard"];
  expect(validate({ a: 1, b: null })).toEqual({ value: { a: 1 } });
  expect(validate({ a: 1, b: 1 }).issues).toMatchObject([{ code: "conflict" }]);
});

const strictOf = (f) => toJSONSchema(f, { strict: true }).properties.a;
const taking = (type, settings) => fn("f").param("a", type, settings);
const text = { type: "string" };
const pair = { type: "array", items: { anyOf: [text, { type: "integer" }] } };

test.each([
  [taking(t.int), { type: "integer" }],
  [
    taking(z.int().min(1).lt(9), { doc: "Size." }),
    { type: "integer", description: "Size.\nAt least 1. Less than 9." },
  ],
  [
    fn("f").rest("a", t.string, { min: 2, max: 3 }),
    { type: "array", items: text, description: "At least 2 items. At most 3 items." },
  ],
  [
    fn("f").rest("a", t.group(t.string, t.int), { min: 1 }),
    {
      type: "array",
      minItems: 1,
      items: {
        ...pair,
        description: "In this order: string, integer.\nAt least 2 items. At most 2 items.",
      },
    },
  ],
  [taking(z.email({ pattern: /@a$/ })), { ...text, format: "email", pattern: "@a$" }],
  [
    taking(z.email({ pattern: /^(?!x)/ })),
    { ...text, format: "email", description: "Matches /^(?!x)/." },
  ],
  [taking(z.uuidv7()), { ...text, format: "uuid", pattern: z.toJSONSchema(z.uuidv7()).pattern }],
  [
    taking(t.nullable(t.literal("a", "b", 1))),
    { anyOf: [{ ...text, enum: ["a", "b"] }, { type: "number", enum: [1] }, { type: "null" }] },
  ],
  [
    taking(z.looseObject({ b: z.string() })),
    { type: "object", properties: { b: text }, required: ["b"], additionalProperties: false },
  ],
  [taking(z.url()), { ...text, description: "In the format uri." }],
  [taking(z.string().regex(/^a+$/)), { ...text, pattern: "^a+$" }],
  [taking(z.string().regex(/a(?!b)/)), { ...text, description: "Matches /a(?!b)/." }],
  [taking(t.nullable(t.string), { nullIsAbsent: true }), { anyOf: [text] }],
  [taking(t.literal("x", null), { nullIsAbsent: true }), { ...text, enum: ["x"] }],
])("what the providers do not take goes into the description: %#", (f, expected) => {
  expect(strictOf(f)).toEqual(expected);
});

test("it still serves as a callback", () => {
  expect([connect].map(toJSONSchema)).toEqual([toJSONSchema(connect)]);
});

test("a loose object with no properties has no strict schema, as a record has none", () => {
  expect(() => strictOf(taking(z.looseObject({})))).toThrow('"a" takes keys that are not listed');
  expect(strictOf(taking(z.object({}))).properties).toEqual({});
});

test.each([false, true])("with strict %s, a guard's name is in the description", (strict) => {
  const port = t.guard("a port", () => true, t.number);
  const describe = (...args) => toJSONSchema(taking(...args), { strict }).properties.a;
  expect(describe(port).description).toBe("Must be a port.");
  expect(describe(t.guard("free", Boolean, port), { doc: "Where." }).description).toBe(
    "Where.\nMust be a port. Must be free.",
  );
  expect(describe(t.array(port)).items.description).toBe("Must be a port.");
  const choice = t.union(t.literal(1), t.guard("allowed", Boolean, t.literal(2)));
  expect(describe(choice).anyOf[1].description).toBe("Must be allowed.");
});

test.each(["100% sure", "a%20b", "a/b", "a~1b"])("a definition may be called %s", (id) => {
  const schema = toJSONSchema(taking(z.array(z.string().meta({ id }))));
  expect(Object.values(schema.$defs)).toEqual([text]);
});

test("a polluted Object.prototype supplies no keyword", () => {
  const standard = (schema) => {
    const json = z.toJSONSchema(schema);
    const jsonSchema = { input: () => json };
    return { "~standard": { vendor: "test", validate: (value) => ({ value }), jsonSchema } };
  };
  const place = z.object({ lat: z.number().optional() }).meta({ id: "Spot" });
  const f = optionalInts
    .option("c", t.nullable(t.literal("x", 1)), { nullIsAbsent: true })
    .option("d", standard(z.tuple([place, z.base64().regex(/a/)])), { optional: true })
    .option("e", standard(z.union([place, z.literal("k")])), { secret: true })
    .rest("g", t.group(t.guard("short", Boolean, t.string), t.int));
  const given = { a: null, c: 1, d: [{ lat: null }, "a"], e: { lat: null } };
  const describe = () => {
    const { value } = toStandardSchema(f, { strict: true })["~standard"].validate(given);
    return JSON.stringify([toJSONSchema(f), toJSONSchema(f, { strict: true }), value]);
  };
  const expected = describe();
  const others = ["oneOf", "allOf", "if", "prefixItems", "additionalItems", "patternProperties"];
  for (const keyword of [...Object.keys(strictKeywords()), ...others])
    for (const pollution of [1, "#/x", {}, [{ type: "null" }]]) {
      let actual = "";
      Object.prototype[keyword] = pollution;
      try {
        actual = describe();
      } finally {
        delete Object.prototype[keyword];
      }
      expect(actual, keyword).toBe(expected);
    }
});
