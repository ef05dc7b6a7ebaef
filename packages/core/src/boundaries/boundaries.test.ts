// A call, `validate`, the JSON Schemas and the providers' rules, held against each other.

import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { toStrictJsonSchema } from "openai/lib/transform";
import { expect, test } from "vitest";
import { echo } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declareForJSON, jsonSignatures, randomJSON } from "../../test/random-json.ts";
import { ArgumentError, named, SignatureError, signatureOf, toStandardSchema } from "../index.ts";
import { strictKeywords } from "./json-schema/strict-keywords.ts";

const STRICT_KEYWORDS = strictKeywords();
const OPTIONS = {
  strictTypes: false,
  validateSchema: false,
  validateFormats: false,
  logger: false,
};
const DRAFTS = { "draft-2020-12": Ajv2020, "draft-07": Ajv07 };

function binds(f, names) {
  try {
    return !!f(named(names));
  } catch (error) {
    if (error instanceof ArgumentError) return false;
    throw error;
  }
}

/** Runs `check` on random signatures, with their schemas in both drafts. */
function forSignatures(strict, numRuns, check) {
  const property = fc.property(jsonSignatures, fc.nat(), (spec, seed) => {
    const f = echo(declareForJSON(spec));
    fc.pre(signatureOf(f).parameters.length === spec.parameters.length);
    let standard = null;
    try {
      standard = toStandardSchema(f, { strict })["~standard"];
    } catch (error) {
      fc.pre(!(strict && error instanceof SignatureError));
      throw error;
    }
    const schemas = Object.keys(DRAFTS).map((target) => standard.jsonSchema.input({ target }));
    check({ spec, f, validate: standard.validate, schemas, random: createRandom(seed) });
  });
  fc.assert(property, { numRuns });
}

const compile = (schemas) =>
  Object.values(DRAFTS).map((Ajv, index) => new Ajv(OPTIONS).compile(schemas[index]));

test("the exact schema has a plain root, and agrees with validate and with a call", () => {
  const verdicts = { true: 0, false: 0 };
  forSignatures(false, 200, ({ spec, f, validate, schemas, random }) => {
    for (const schema of schemas) {
      expect(schema.type).toBe("object");
      expect(Object.keys(schema).filter((key) => /Of$|^not$|^enum$/.test(key))).toEqual([]);
    }
    const drafts = compile(schemas);
    for (let turn = 0; turn < 20; turn++) {
      const json = randomJSON(spec, random, false);
      const ours = binds(f, json);
      const others = [!validate(json).issues, ...drafts.map((accepts) => accepts(json))];
      expect(others, `${signatureOf(f).text} ${JSON.stringify(json)}`).toEqual([ours, ours, ours]);
      verdicts[ours]++;
    }
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

function subschemasOf(schema) {
  const { anyOf = [], items = [], properties, $defs, definitions } = schema;
  const parts = [
    anyOf,
    items,
    Object.values({ ...properties }),
    Object.values({ ...$defs, ...definitions }),
  ];
  return [schema, ...parts.flat().flatMap(subschemasOf)];
}

test("the strict schema passes OpenAI's SDK, and has only what both providers take", () => {
  forSignatures(true, 300, ({ schemas }) => {
    for (const schema of schemas) expect(toStrictJsonSchema(schema)).toEqual(schema);
    for (const part of schemas.flatMap(subschemasOf)) {
      const keywords = Object.keys(part);
      expect(keywords.filter((name) => !STRICT_KEYWORDS[name]?.isKept?.(part[name]))).toEqual([]);
      const others = keywords.filter((name) => name !== "title" && name !== "description");
      if (part.anyOf) expect(others).toEqual(["anyOf"]);
      if (part.enum) expect(part.type).toBeTypeOf("string");
      if (part.$ref) expect(keywords).toEqual(["$ref"]);
    }
  });
});

test("the strict schema takes all that validate does, and more only where it says so", () => {
  const verdicts = { true: 0, false: 0 };
  forSignatures(true, 200, ({ spec, f, validate, schemas, random }) => {
    const drafts = compile(schemas);
    const isLoosened = subschemasOf(schemas[0]).some(({ description }) => description);
    for (let turn = 0; turn < 20; turn++) {
      const json = randomJSON(spec, random, true);
      const { value, issues } = validate(json);
      const label = `${signatureOf(f).text} ${JSON.stringify(json)}`;
      const ours = !issues;
      // Unlike its JSON Schema, validate forgives a nested object that lacks a key, or has more.
      const isExcused = ours ? /"lat":"1"|"children":1|"next":\{\}/.test(label) : isLoosened;
      if (!isExcused)
        expect(
          drafts.map((accepts) => accepts(json)),
          label,
        ).toEqual([ours, ours]);
      if (ours) expect(binds(f, value), label).toBe(true);
      verdicts[ours]++;
    }
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

const key = fc.constantFrom(
  "a",
  "b",
  "c",
  "a2",
  "$ref",
  "x-1",
  "then",
  "__proto__",
  "length",
  "lat",
);
const { json: anyJSON } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, "s", true, [], {}),
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie("json")), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));
const anyNames = fc.array(fc.tuple(key, anyJSON), { maxLength: 4 }).map(Object.fromEntries);

test("validate never throws on JSON, and what it accepts binds, with every setting", async () => {
  const settings = fc.record({ strict: fc.boolean(), from: fc.constantFrom(undefined, "strings") });
  const values = fc.array(fc.oneof(anyJSON, anyNames, anyNames), { minLength: 15, maxLength: 15 });
  let accepted = 0;
  const property = fc.asyncProperty(
    jsonSignatures,
    settings,
    values,
    async (spec, { strict, from }, list) => {
      const signature = declareForJSON(spec);
      let schemas = [];
      try {
        schemas = [signature, signature.async()].map((each) =>
          toStandardSchema(each, { strict, from }),
        );
      } catch (error) {
        fc.pre(!(strict && error instanceof SignatureError));
        throw error;
      }
      for (const json of list) {
        const [verdict, later] = schemas.map((schema) => schema["~standard"].validate(json));
        expect(await later).toEqual(verdict);
        const isNames = json?.constructor === Object;
        if (verdict.issues && (strict || from || !isNames)) continue;
        expect(binds(echo(signature), verdict.value ?? json)).toBe(!verdict.issues);
        if (!verdict.issues) accepted++;
      }
    },
  );
  await fc.assert(property, { numRuns: 400 });
  expect(accepted).toBeGreaterThan(200);
});
