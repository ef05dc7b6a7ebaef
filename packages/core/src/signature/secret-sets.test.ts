// One secret in an overload set conceals every value, whichever member takes the call or refuses it.

import { inspect } from "node:util";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { HOT_CALLS } from "../functions/route-cache.ts";
import * as library from "../index.ts";

const { bind, explain, fn, fromStrings, named, overload, partial, shape, spread, t } = library;

const SECRET = "hunter2";
const PIN = 918273;
const secret = { secret: true };
const refuse = (value) => {
  throw new Error(`not ${inspect(value)}`);
};

const TYPES = [
  t.string,
  t.int,
  t.any,
  t.array(t.int),
  t.guard("never", () => false, t.string),
  t.guard("never, later", async () => false),
  t.convert(t.any, t.boolean, refuse),
  t.convert(t.string, t.int, String),
  t.guard("never", () => false, t.convert(t.int, t.string, String)),
  v.literal("x"),
  shape(fn("s").option("id", t.convert(t.any, t.boolean, refuse))),
  shape(fn("s").extras("all", t.boolean)),
];

/** Members that hold a secret, each with the values that are to stay hidden. */
const VALUES = [SECRET, PIN, [SECRET], [PIN, 0.5], { id: SECRET }, { id: [PIN] }];
const WITH_KEYS = [...VALUES, { [SECRET]: 1 }, { id: { [SECRET]: PIN } }];
const HOLDERS = [
  [(start) => start.param("key", t.literal(SECRET), secret), VALUES],
  [
    (start) => start.param("n", t.boolean).option("key", t.int, { ...secret, default: PIN }),
    VALUES,
  ],
  [(start) => start.param("login", shape(fn("s").option("id", t.int, secret))), VALUES],
  [(start) => start.param("n", t.boolean).extras("keys", t.string, secret), WITH_KEYS],
  [(start) => start.param("keys", shape(fn("s").extras("all", t.string)), secret), WITH_KEYS],
];

const member = fc.record({
  kinds: fc.subarray(["param", "rest", "option", "extras"], { minLength: 1, maxLength: 2 }),
  types: fc.array(fc.constantFrom(...TYPES), { minLength: 2, maxLength: 2 }),
  returns: fc.option(fc.constantFrom(...TYPES)),
});

const sets = fc.record({
  holder: fc.constantFrom(...HOLDERS),
  others: fc.array(member, { maxLength: 3 }),
  numeric: fc.subarray([library.sum, library.quantile], { maxLength: 1 }),
  isAsync: fc.boolean(),
});

function callsWith(values) {
  const value = fc.constantFrom(...values);
  const key = fc.constantFrom("id", "key", "keys", "p", "by");
  const names = fc.oneof(
    fc.dictionary(key, value, { maxKeys: 2 }),
    value.filter((each) => each.constructor === Object),
  );
  const last = fc.oneof(value, names, names.map(named), fc.array(value).map(spread));
  return fc.tuple(fc.array(value, { maxLength: 2 }), last).map(([first, end]) => [...first, end]);
}

/** All that the work throws, as Node would log it. */
async function leakOf(work) {
  try {
    await work();
    return "";
  } catch (error) {
    return inspect(error, { depth: null });
  }
}

test("no secret shows anywhere", async () => {
  let errors = 0;
  const cases = sets.chain((set) =>
    fc.tuple(fc.constant(set), fc.array(callsWith(set.holder[1]), { minLength: 8, maxLength: 8 })),
  );
  const property = fc.asyncProperty(cases, async ([set, calls]) => {
    const start = set.isAsync ? fn("f").async() : fn("f");
    const holder = set.holder[0](start).implement(() => {});
    const others = set.others.map(({ kinds, types, returns }) => {
      const signature = kinds.reduce(
        (each, kind, at) => each[kind](["id", "p"][at], types[at]),
        start,
      );
      return (returns ? signature.returns(returns) : signature).wrap((first) => first);
    });
    let f = holder;
    try {
      f = overload(holder, ...others, ...(set.isAsync ? [] : set.numeric));
    } catch (error) {
      if (!error.message.includes("same parameters")) throw error;
    }
    const { validate } = library.toStandardSchema(holder)["~standard"];
    const texts = [library.signatureOf(f), library.toJSONSchema(holder)];
    for (const args of calls) {
      const last = args.at(-1);
      const own = await leakOf(() => f(...args));
      if (own) errors++;
      texts.push(own, explain(f, args), (await validate(last.content ?? last)).issues);
      for (const helper of [bind, explain])
        texts.push(await leakOf(() => helper(f, args)), await leakOf(() => helper(f, args[0])));
      for (const helper of [partial, fromStrings])
        texts.push(await leakOf(() => helper(holder, last)));
    }
    expect(inspect(texts, { depth: null, maxArrayLength: null })).not.toMatch(/hunter2|918273/);
  });
  await fc.assert(property, { numRuns: 200 });
  expect(errors).toBeGreaterThan(800);
});

test("nor on a hot route that fails after its checks", () => {
  const holder = fn("f").param("n", t.boolean, secret);
  const flaky = (text) => (text === SECRET ? refuse(text) : 1);
  const f = overload(
    ...[
      holder,
      fn("f").param("a", t.convert(t.string, t.int, flaky)),
      fn("f").param("a", t.string).param("b", t.int).returns(t.literal("a")),
    ].map((signature) => signature.wrap((first) => first)),
  );
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) expect([f("a"), f("a", 1)]).toEqual([1, "a"]);
  expect(() => f(SECRET)).toThrow(/"a" could not be converted$/m);
  expect(() => f(SECRET, 1)).toThrow(/the result must be "a", got a string$/m);
});

test("nor in a bad default of a shape with a secret", () => {
  const login = shape(fn("login").option("key", t.string, secret));
  expect(() => fn("f").param("login", login, { default: SECRET })).toThrow(/got a string$/);
});
