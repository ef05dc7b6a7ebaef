import * as core from "@variadic/core";
import * as wasm from "@variadic/wasm";
import { Float64, vectorFromArray } from "apache-arrow";
import fc from "fast-check";
import { expect, test } from "vitest";
import { numericFunctions } from "../../packages/core/test/functions.ts";
import { recipes, valuesOf } from "../../packages/core/test/numbers.ts";

function callOf({ name, options: required, isPair }) {
  const inputOf = (parts) => (isPair ? [parts()[0], [...parts()[0]].reverse()] : parts());
  return (api, parts, options) => api[name](...inputOf(parts), { ...required, ...options });
}

const CALLS = {
  ...Object.fromEntries(numericFunctions(core).map((each) => [each.name, callOf(each)])),
  quantiles: (api, parts, options) => api.quantile(...parts(), { ...options, p: [0, 0.3, 0.99] }),
  "dot with itself": (api, parts, options) => api.dot(parts()[0], parts()[0], options),
  weights: (api, parts, options) =>
    api.mean(parts()[0], {
      ...options,
      weights: Array.from(parts()[0], (x) => Math.abs(Number(x))),
    }),
  "weighted sum": (api, parts, options) =>
    api.sum(...parts(), { ...options, weights: (x) => 1 - Number(x) }),
  decimals: (api, parts, options) => api.mean(...parts(), { ...options, decimals: 2 }),
  "picked weights": (api, parts, options) =>
    api.mean(...parts(), { ...options, weights: (x) => Math.abs(Number(x)) }),
  "decimal quantiles": (api, parts, options) =>
    api.quantile(...parts(), { ...options, p: 0.3, decimals: 2 }),
  ...Object.fromEntries(
    ["sum", "mean", "min", "max", "variance", "stddev", "median"].map((of) => [
      `rolling ${of}`,
      (api, parts, options) =>
        [2, 7, 40, 8200].map((window) => {
          const { buffer } = api.rolling(...parts(), { ...options, window, of, minCount: 2 });
          return Buffer.from(buffer).toString("base64");
        }),
    ]),
  ),
  polynomial: (api, parts, options) => api.polynomial(0.1, -3, 0.7)(parts()[0], options),
  accumulator: (api, parts, options) =>
    api
      .accumulator()
      .add(...parts(), options)
      .toJSON(),
};
const FORMS = [
  (part) => part,
  (part) => Float64Array.from(part),
  (part) => Float32Array.from(part),
  (part) => Int32Array.from(part),
  (part) => BigInt64Array.from(Int32Array.from(part), BigInt),
  (part) =>
    vectorFromArray(
      part.map((value) => (Number.isNaN(value) ? null : value)),
      new Float64(),
    ),
  (part) => part.values(),
  core.pin,
  wasm.pin,
];

function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof core.ArgumentError) return error.message;
    throw error;
  }
}

test("the two packages run on different kernels", () => {
  expect([core.backend(), wasm.backend()]).toEqual(["js", "wasm"]);
});

test.each(Object.keys(CALLS))("%s gives the same bits in both packages", (name) => {
  const oddValues = fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, Infinity, -Infinity, -0, 0)), {
    maxLength: 2,
  });
  const form = fc.constantFrom(...FORMS);
  const property = fc.property(
    recipes,
    oddValues,
    fc.nat(),
    form,
    form,
    fc.boolean(),
    (recipe, odd, cut, first, second, skipMissing) => {
      const values = valuesOf(...recipe);
      for (const [place, value] of odd) values[place % values.length] = value;
      const edge = values.length - (cut % values.length);
      const parts = () => [first(values.slice(0, edge)), second(values.slice(edge))];
      const [ours, theirs] = [wasm, core].map((api) =>
        outcome(() => CALLS[name](api, parts, { skipMissing })),
      );
      expect(ours).toEqual(theirs);
    },
  );
  fc.assert(property, { numRuns: name.startsWith("rolling") ? 50 : 150 });
});
