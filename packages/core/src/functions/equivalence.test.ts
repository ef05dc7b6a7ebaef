import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../test/numbers.ts";
import { declare, optionSignatures, randomCall, signatures } from "../../test/random-calls.ts";
import { fn, overload, partial, shape, toStandardSchema } from "../index.ts";
import { HOT_CALLS } from "./route-cache.ts";

let ran = [];
const log = (entry, result) => {
  ran.push(entry);
  return result;
};

/** A record and an interface read a caller's getters as often as they are tested, which a route may spare. */
function noteFor(specs) {
  const types = specs.flatMap(({ parameters }) => parameters.flatMap((p) => [p.type, p.partner]));
  return ["record", "loose", "interface"].some((name) => types.includes(name))
    ? (_, result) => result
    : log;
}

/** What a call gives, and all the users' code that it runs: checks, getters, conversions and `derive`. */
function observe(call) {
  ran = [];
  try {
    return { result: call(), ran };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code, parameter: error.parameter, message: error.message, ran };
  }
}

/**
 * Compares a function that has a history with a new one, whose first call is always interpreted.
 * Each round adds calls, which meet the routes that others made, replayed and compiled. It shows
 * that a fair share of the calls bound, and failed.
 */
function afterAnyHistory(arbitrary, prepare, numRuns = 300) {
  const tally = { bound: 0, refused: 0 };
  const property = fc.property(arbitrary, fc.nat(), (specs, seed) => {
    const random = createRandom(seed);
    const create = prepare(specs, random);
    const used = create();
    const note = noteFor(specs);
    const argsOf = (id) => randomCall(specs[id % specs.length], createRandom(id), note);
    const compare = (id) => {
      const fresh = create();
      const expected = observe(() => fresh(...argsOf(id)));
      expect(observe(() => used(...argsOf(id)))).toStrictEqual(expected);
      tally[expected.code ? "refused" : "bound"]++;
      return !expected.code;
    };
    for (let round = 0; round < 3; round++) {
      const ids = Array.from({ length: 15 }, () => Math.floor(random() * 2 ** 30));
      const history = ids.filter(compare).filter(() => random() < 0.7);
      for (let turn = 0; turn < 1.2 * HOT_CALLS && history.length > 0; turn++)
        used(...argsOf(history[Math.floor(random() * history.length)]));
      ids.forEach(compare);
    }
  });
  fc.assert(property, { numRuns });
  expect(Math.min(tally.bound, tally.refused)).toBeGreaterThan((2500 / 300) * numRuns);
}

test.each(["implement", "wrap"])(
  "by %s, earlier calls change neither the outcome nor the users' code that runs",
  (method) => {
    afterAnyHistory(fc.tuple(signatures), ([spec], random) => {
      const signature = declare(spec, log, log);
      const bound = random() < 0.3 && { b: [1, "s", [1, 2]][Math.floor(3 * random())] };
      return () => {
        const f = signature[method](method === "wrap" ? (...args) => args : Object.entries);
        return (bound && observe(() => partial(f, bound)).result) || f;
      };
    });
  },
);

/** Runs a call while every object inherits a value, a setter and a key that no signature has. */
function polluting(f) {
  return (...args) => {
    const pollution = {
      a: { value: 1, enumerable: true, configurable: true },
      b: { set: () => log("setter"), enumerable: true, configurable: true },
      stray: { value: "s", enumerable: true, configurable: true },
    };
    Object.defineProperties(Object.prototype, pollution);
    try {
      return f(...args);
    } finally {
      for (const key of Object.keys(pollution)) delete Object.prototype[key];
    }
  };
}

const namesIn = (args) => args.at(-1)?.content ?? args.at(-1);

const WAYS_OF_NAMES = {
  implement: (signature) => signature.implement(Object.entries),
  wrap: (signature) => signature.wrap((options) => Object.entries(options)),
  asWritten: (signature) =>
    signature.asWritten().wrap((...args) => args.map((each) => each && Object.keys(each))),
  "a polluted prototype": (signature) =>
    polluting(signature.wrap((options) => Object.entries(options))),
  "a shape": (signature) => {
    const f = fn("outer").param("all", shape(signature)).wrap(Object.entries);
    return (...args) => f(namesIn(args));
  },
  validate: (signature) => {
    const { validate } = toStandardSchema(signature)["~standard"];
    return (...args) => {
      const { value, issues } = validate(namesIn(args));
      if (issues) throw Object.assign(new Error(JSON.stringify(issues)), { code: "issues" });
      return Object.entries(value);
    };
  },
};

test.each(Object.keys(WAYS_OF_NAMES))(
  "nor do they where keys come and go in any order, with %s",
  (way) => {
    // Each new function gets a new signature, as a shape's routes belong to that.
    afterAnyHistory(
      fc.tuple(optionSignatures),
      ([spec]) =>
        () =>
          WAYS_OF_NAMES[way](declare(spec, log, log)),
      100,
    );
  },
);

const shortSignatures = signatures.map((spec) => ({
  ...spec,
  parameters: spec.parameters.slice(0, 1 + (spec.parameters.length % 3)),
}));
const overloadSets = fc.array(shortSignatures, { minLength: 2, maxLength: 5 });

function membersOf(specs) {
  const members = specs.map((spec, index) =>
    declare(spec, log, log).implement((record) => [index, Object.entries(record)]),
  );
  try {
    overload(...members);
  } catch (error) {
    fc.pre(!error.message.includes("same parameters"));
    throw error;
  }
  return members;
}

test("nor do they in an overload set", () => {
  afterAnyHistory(overloadSets, (specs) => {
    const members = membersOf(specs);
    return () => overload(...members);
  });
});

test("the order of the overloads changes no outcome", () => {
  const property = fc.property(overloadSets, fc.nat(), (specs, seed) => {
    const members = membersOf(specs);
    const sets = [overload(...members), overload(...members.toReversed())];
    for (let id = seed; id < seed + 40; id++) {
      const [forward, backward] = sets.map((set) => ({
        ...observe(() => set(...randomCall(specs[id % specs.length], createRandom(id), log))),
        ran: [],
      }));
      expect(forward).toStrictEqual(backward);
    }
  });
  fc.assert(property, { numRuns: 300 });
});

test("nor do they where checks, conversions and derives sometimes wait", async () => {
  const mayWait = (entry, result) =>
    log(entry, /7|2/.test(String(entry)) ? Promise.resolve(result) : result);
  const outcome = async (f, args) => {
    ran = [];
    const result = await f(...args()).catch(({ code, message }) => ({ code, message }));
    // A refused call leaves the checks that it has started to end.
    await new Promise(setImmediate);
    return { result, ran };
  };
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: shortSignatures, weight: 3 }, optionSignatures),
    fc.nat(),
    async (spec, seed) => {
      const signature = declare({ ...spec, isAsync: true }, mayWait, mayWait);
      const used = signature.implement(Object.entries);
      const calls = Array.from(
        { length: 12 },
        (_, index) => () => randomCall(spec, createRandom(seed + index), noteFor([spec])),
      );
      for (let turn = 0; turn < 3 * HOT_CALLS; turn++) {
        const args = calls[turn % calls.length];
        if (turn % 200 >= 3 * calls.length) await used(...args()).catch(() => {});
        else
          expect(await outcome(used, args)).toStrictEqual(
            await outcome(signature.implement(Object.entries), args),
          );
      }
    },
  );
  await fc.assert(property, { numRuns: 200 });
});
