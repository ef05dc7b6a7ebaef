import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { implement } from "../../functions/callable.ts";
import { definitionOf } from "../../functions/definition.ts";
import * as library from "../../index.ts";
import { openSpread } from "../input/open.ts";
import { isSource } from "../input/sources.ts";
import { define } from "./define.ts";
import { reduction } from "./families.ts";
import { option, REQUIRED } from "./parameters.ts";

const api = { ...library };
const { builder, fn, named, overload, partial, pin, signatureOf, spread, sum, t } = api;
const running = api.accumulator();
const FUNCTIONS = [
  ...["sum", "mean", "max", "quantile", "histogram", "rolling", "covariance", "pin"],
  ...["polynomial", "accumulator"],
]
  .map((name) => api[name])
  .concat([api.polynomial(1), running.add, running.merge, running.summary]);

class Settings {
  skipMissing = true;
}

const LISTS = [[1], [], Float64Array.of(1), new Set([1]), pin(1), [0.5, "x"], [[1], 2]];
const value = fc.constantFrom(
  ...[undefined, null, 1, 0.5, true, "x", "sum", "lower", 1n, Number],
  ...[
    new Settings(),
    Object.create({ default: 1, p: 0.5, window: 1 }),
    Object.assign(new Settings(), { stray: 1 }),
    Object.create(Object.assign(Object.create(null), { skipMissing: true })),
    new Date(0),
    new DataView(new ArrayBuffer(1)),
    { *[Symbol.iterator]() {} },
  ],
  ...LISTS,
);

function callsOf({ parameters }) {
  const key = fc.constantFrom("skipMising", ...parameters.map(({ name }) => name));
  const names = fc.dictionary(key, fc.oneof(value, fc.constant(spread([1, [2]]))), { maxKeys: 3 });
  const last = fc.oneof(names, names.map(named));
  const argument = fc.oneof(
    { arbitrary: fc.constantFrom(...LISTS), weight: 6 },
    { arbitrary: value, weight: 3 },
    fc.array(fc.oneof(value, names), { maxLength: 2 }).map(spread),
    last,
  );
  return fc
    .tuple(
      fc.array(argument, { maxLength: 3 }),
      fc.array(last, { maxLength: 1 }),
      fc.constantFrom([], [], [], [undefined], [undefined, undefined]),
    )
    .map((parts) => parts.flat());
}

function outcomeOf(call) {
  try {
    // Comparing two generators would use them up.
    return call().map((given) =>
      Array.isArray(given) ? given.map((item) => (item?.next ? "a spread" : item)) : given,
    );
  } catch ({ code, parameter, message }) {
    return { code, parameter, message };
  }
}

test.each(FUNCTIONS.map((f) => [f.name, f]))("%s binds as the interpreter does", (_, f) => {
  const { declaration } = definitionOf(f);
  const { name, parameters, ignoresSurplus } = declaration;
  const hasRest = parameters[0].kind === "rest";
  const ours = define(
    name,
    parameters,
    (args, options) =>
      parameters.map((parameter, index) =>
        parameter.kind === "option" ? options.get(parameter) : hasRest ? args : args[index],
      ),
    { ignoresSurplus },
  );
  const body = (_, record) => parameters.map(({ name }) => record[name]);
  const theirs = implement({ declaration, calleeFor: () => ({ body }), warned: new Set() });
  const codes = new Set();
  const property = fc.property(callsOf(declaration), (args) => {
    // A rest gets each spread as one source, which is never gathered.
    const opened = hasRest ? args.map(openSpread) : args;
    const expected = outcomeOf(() => theirs(...opened));
    expect(outcomeOf(() => ours(...opened))).toEqual(expected);
    codes.add(expected.code);
  });
  fc.assert(property, { numRuns: 1500 });
  expect([...codes]).toEqual(expect.arrayContaining([undefined, "type", "unknown"]));
});

test("the parameters are those that fn builds", () => {
  const declared = fn("quantile")
    .rest("values", t.guard("number | Iterable<number>", isSource))
    .option("p", t.union(t.number, t.array(t.number), t.guard("typed array", ArrayBuffer.isView)))
    .option("method", t.literal("linear", "lower", "higher", "nearest", "midpoint"), {
      default: "linear",
    })
    .option("decimals", t.int, { optional: true })
    .option("skipMissing", t.boolean, { default: false })
    .option("default", t.any, { optional: true })
    .option("by", t.union(t.string, t.int, t.func), { optional: true });
  const describe = (f) =>
    JSON.stringify(definitionOf(f).declaration, (key, field) =>
      key === "doc" ? undefined : field,
    );
  expect(describe(api.quantile)).toBe(describe(declared));
});

test("every helper works on a numeric function", () => {
  const text = fn("sum")
    .param("text", t.string)
    .implement(() => "text");
  expect([
    partial(sum, { decimals: 1 })(0.1, 0.2),
    partial(api.dot, { a: [1, 2] })([3, 4]),
    builder(api.quantile).values(1, [2, 3]).p(1).build(),
    overload(sum, text)("a"),
    overload(sum, text)(1, [2]),
    api.bind(api.variance, [[1], { ddof: 0 }]).ddof,
    api.variance(1, 3, api.fromStrings(api.variance, { ddof: "0" })),
    api.toStandardSchema(api.rolling)["~standard"].validate({ window: "" }).issues.length,
    signatureOf(api.dot).parameters.length,
  ]).toEqual([0.3, 11, 3, "text", 3, 0, 1, 1, 4]);
  const { stack } = errorOf(() => builder(api.quantile).values(1).build());
  expect(stack.split("\n")[2]).toContain("bind.test.ts");
});

test("an option's getter runs once, and an inherited key is no option", () => {
  const get = vi.fn(() => 1);
  const options = Object.create(Object.assign(Object.create(null), { decimal: 1 }), {
    decimals: { get, enumerable: true },
  });
  expect([sum([0.1, 0.2], options), get.mock.calls.length]).toEqual([0.3, 1]);
});

test("a function may have any number of options, required ones too", () => {
  const ownOptions = [..."abcdefghijkl"].map((name, at) =>
    option(name, t.int, at < 2 ? REQUIRED : at),
  );
  const compute = (_, options) => ownOptions.map((each) => options.get(each)).join("");
  const many = reduction("many", { ownOptions, compute });
  expect(many(1, { a: 0, b: 1, l: 0 })).toBe("0123456789100");
  expect(partial(many, { l: 0 })(1, { a: 0, b: 1 })).toBe("0123456789100");
  expect(errorOf(() => many(1, { a: 0 })).parameter).toBe("b");
});
