import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import { readCall } from "../binding/call.ts";
import { matcherOf } from "../binding/match.ts";
import { planOf } from "../binding/plan.ts";
import { buildRecord } from "../binding/record.ts";
import { argumentsOf } from "../binding/wrapped.ts";
import { overload, partial } from "../index.ts";
import { matcherOfSet } from "../overloads/choose.ts";
import { definitionOf } from "./definition.ts";
import { HOT_CALLS } from "./dispatcher.ts";

let ran = [];
const log = (entry, result) => {
  ran.push(entry);
  return result;
};

function observe(call) {
  ran = [];
  try {
    return { result: call(), ran };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code, parameter: error.parameter, message: error.message, ran };
  }
}

const planFor = (target) => planOf(definitionOf(target, "test").declaration);

/** The interpreter alone: the index of the signature that takes a call, and its record. */
function interpret(match, plans, args, entry) {
  const { plan, slots } = match(readCall(args), entry);
  return [plans.indexOf(plan), buildRecord(plan, slots, entry)];
}

/**
 * Compares first calls, replayed ones and hot ones. Each round adds new calls, which meet the routes
 * that others made. It shows that a fair share of the calls bound, and failed.
 */
function forManyCalls(arbitrary, prepare) {
  const tally = { bound: 0, refused: 0 };
  const property = fc.property(arbitrary, fc.nat(), (specs, seed) => {
    const random = createRandom(seed);
    const { actual, definition } = prepare(specs, random);
    const bound = [];
    const compare = (args) => {
      const expected = observe(() => definition(args));
      expect(observe(() => actual(...args))).toStrictEqual(expected);
      tally[expected.code ? "refused" : "bound"]++;
      return !expected.code;
    };
    for (let round = 0; round < 2; round++) {
      const calls = Array.from({ length: 20 }, (_, turn) =>
        randomCall(specs[turn % specs.length], random),
      );
      bound.push(...calls.filter(compare));
      for (let turn = 0; turn < 2 * HOT_CALLS && bound.length > 0; turn++)
        actual(...bound[turn % bound.length]);
      calls.forEach(compare);
    }
  });
  fc.assert(property, { numRuns: 300 });
  expect(Math.min(tally.bound, tally.refused)).toBeGreaterThan(2500);
}

test.each(["implement", "wrap"])(
  "by %s, a function gives the interpreter's result or error, and runs the same derives and conversions",
  (step) => {
    forManyCalls(fc.tuple(signatures), ([spec], random) => {
      let actual = declare(spec, log)[step](step === "wrap" ? (...args) => args : Object.entries);
      const preset = { b: [1, "s", [1, 2]][Math.floor(3 * random())] };
      if (random() < 0.3) actual = observe(() => partial(actual, preset)).result ?? actual;
      const plan = planFor(actual);
      const definition = (args) => {
        const [, record] = interpret(matcherOf(plan), [plan], args, actual);
        return step === "wrap" ? argumentsOf(plan, record) : Object.entries(record);
      };
      return { actual, definition };
    });
  },
);

test("an overload set picks what the interpreter picks, in either order", () => {
  const short = signatures.map((spec) => ({
    ...spec,
    parameters: spec.parameters.slice(0, 1 + (spec.parameters.length % 3)),
  }));
  forManyCalls(fc.array(short, { minLength: 2, maxLength: 5 }), (specs) => {
    const members = specs.map((spec, index) =>
      declare(spec, log).implement((record) => [index, Object.entries(record)]),
    );
    const plans = members.map(planFor);
    let actual = null;
    try {
      actual = overload(...members.toReversed());
    } catch (error) {
      fc.pre(!error.message.includes("same parameters"));
      throw error;
    }
    const definition = (args) => {
      const [index, record] = interpret(matcherOfSet(plans), plans, args, actual);
      return [index, Object.entries(record)];
    };
    return { actual, definition };
  });
});
