import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import { interpret } from "../binding/interpreter.ts";
import { planOf } from "../binding/plan.ts";
import { buildRecord } from "../binding/record.ts";
import { definitionOf } from "../functions/definition.ts";
import { overload, partial } from "../index.ts";
import { chooseMatch } from "../overloads/choose.ts";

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

/** Runs `check` on many calls, and shows that a fair share of them bound and failed. */
function forManyCalls(arbitrary, prepare) {
  const tally = { bound: 0, refused: 0 };
  const property = fc.property(arbitrary, fc.nat(), (specs, seed) => {
    const random = createRandom(seed);
    const { actual, definition } = prepare(specs, random);
    for (let turn = 0; turn < 20; turn++) {
      const args = randomCall(specs[turn % specs.length], random);
      const expected = observe(() => definition(args));
      expect(observe(() => actual(...args))).toStrictEqual(expected);
      tally[expected.code ? "refused" : "bound"]++;
    }
  });
  fc.assert(property, { numRuns: 800 });
  expect(Math.min(tally.bound, tally.refused)).toBeGreaterThan(1500);
}

test("a function gives the interpreter's record or error, and runs the same derives and conversions", () => {
  forManyCalls(fc.tuple(signatures), ([spec], random) => {
    let actual = declare(spec, log).implement(Object.entries);
    if (random() < 0.2) actual = observe(() => partial(actual, { b: 1 })).result ?? actual;
    return {
      actual,
      definition: (args) => Object.entries(interpret(planFor(actual), args, actual)),
    };
  });
});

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
      const match = chooseMatch(plans, args, actual);
      return [plans.indexOf(match.plan), Object.entries(buildRecord(match, actual))];
    };
    return { actual, definition };
  });
});
