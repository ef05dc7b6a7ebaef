import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { connect } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import { explain, fn, named, signatureOf, t, toJSONSchema } from "../index.ts";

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
      type: p.type === "guard" ? "int" : p.type,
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
