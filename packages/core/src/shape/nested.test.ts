// A first call, a hot call, `validate` and `explain` of nested shapes, held against each other.

import fc from "fast-check";
import { expect, test } from "vitest";
import { echo } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declareType, nestedTypes, randomValue, waits } from "../../test/random-shapes.ts";
import { HOT_CALLS } from "../functions/route-cache.ts";
import { ArgumentError, explain, fn, named, t, toStandardSchema } from "../index.ts";

let ran = [];
const log = (entry) => ran.push(entry);

/** A refused call leaves the checks that it has started to end. */
const settle = () => new Promise(setImmediate);

async function observe(work) {
  await settle();
  ran = [];
  try {
    return { result: await work(), ran };
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    return { message: error.message, ran };
  } finally {
    await settle();
  }
}

function declare(spec) {
  const start = waits(spec) ? fn("f").async() : fn("f");
  return echo(start.param("a", declareType(spec, log), { optional: true }).extras("others", t.any));
}

/** Runs `check` on random types with values, and shows that a fair share of those bound, and failed. */
async function forNestedShapes(numRuns, check) {
  const tally = { true: 0, false: 0 };
  const property = fc.asyncProperty(nestedTypes, fc.nat(), async (spec, seed) => {
    const random = createRandom(seed);
    const f = declare(spec);
    const values = Array.from({ length: 8 }, () => randomValue(spec, random));
    const calls = [];
    for (const a of values) calls.push({ a, ...(await observe(() => f(named({ a })))) });
    for (const { result } of calls) tally[!!result]++;
    await check(f, calls, spec);
  });
  await fc.assert(property, { numRuns });
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan(numRuns);
}

/** Only the call can tell what a guard makes of a derived or converted value. */
const ranUserCode = (entries) => entries.includes("derive") || entries.includes("convert");

test("a hot call gives what a first call does, and runs the same code", async () => {
  await forNestedShapes(60, async (f, calls, spec) => {
    const callWith = async (a) => f(a);
    for (let turn = 0; turn < 2 * HOT_CALLS; turn++)
      await callWith(calls[turn % calls.length].a).catch(() => {});
    for (const { a } of calls) {
      const fresh = declare(spec);
      expect(await observe(() => f(a))).toStrictEqual(await observe(() => fresh(a)));
    }
  });
});

test("what binds by name binds by position, and does not fall to the extras", async () => {
  await forNestedShapes(150, async (f, calls) => {
    for (const { a, result } of calls.filter((call) => call.result))
      expect((await observe(() => f(a))).result).toStrictEqual(result);
  });
});

test("validate agrees with the call, and asks no guard twice", async () => {
  await forNestedShapes(150, async (f, calls) => {
    const { validate } = toStandardSchema(f)["~standard"];
    for (const call of calls) {
      const { result, ran } = await observe(() => validate({ a: call.a }));
      if (call.result || !ranUserCode(call.ran)) expect(!result.issues).toBe(!!call.result);
      expect(ranUserCode(ran)).toBe(false);
      expect(ran).toEqual([...new Set(ran)]);
    }
  });
});

test("explain agrees with the call, where nothing is waited for", async () => {
  await forNestedShapes(500, async (f, calls, spec) => {
    for (const call of calls) {
      const { result, ran } = await observe(() => explain(f, [named({ a: call.a })]));
      if (call.result || !(waits(spec) || ranUserCode(call.ran)))
        expect(result.error?.message).toBe(call.message);
      expect(ranUserCode(ran)).toBe(false);
    }
  });
});
