import { expectTypeOf, test } from "vitest";
import {
  accumulator,
  dot,
  extent,
  histogram,
  max,
  named,
  partial,
  pin,
  polynomial,
  quantile,
  type Summary,
  spread,
  sum,
  variance,
} from "../index.ts";

const gaps = [1, null];

test("every input form compiles", () => {
  expectTypeOf(sum(1, [2], new Float32Array(1), new Set([1]), spread([1]), pin(1))).toBeNumber();
  expectTypeOf(sum(gaps, undefined, { skipMissing: true })).toBeNumber();
  expectTypeOf(variance([1], named({ ddof: 0 }))).toBeNumber();
  expectTypeOf(partial(variance, { ddof: 0 })([1], 2)).toBeNumber();
  expectTypeOf(dot(named({ a: [1], b: [2] }))).toBeNumber();
  expectTypeOf(accumulator().add(gaps, { skipMissing: true }).summary()).toEqualTypeOf<Summary>();
});

test("results follow the default and p", () => {
  expectTypeOf(max([], { default: 0 })).toEqualTypeOf<number>();
  expectTypeOf(max([], { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(max([], named({ default: null }))).toEqualTypeOf<number | null>();
  expectTypeOf(extent([], { default: [0, 0] })).toExtend<[number, number]>();
  expectTypeOf(quantile([1], { p: 0.5, method: "lower" })).toEqualTypeOf<number>();
  expectTypeOf(quantile(gaps, { p: [0.5], skipMissing: true })).toEqualTypeOf<number[]>();
  expectTypeOf(histogram([1], { range: [0, 1] }).counts).toEqualTypeOf<number[]>();
  expectTypeOf(polynomial(1)([1])).toEqualTypeOf<Float64Array>();
  expectTypeOf([1].map(polynomial(1))).toEqualTypeOf<number[]>();
});

test("what would be an error does not compile", () => {
  // @ts-expect-error a string
  sum("1");
  // @ts-expect-error nested
  sum([[1]]);
  // @ts-expect-error gaps need skipMissing
  sum(gaps);
  // @ts-expect-error misspelt
  sum([1], { skipMising: true });
  // @ts-expect-error p is required
  quantile([1]);
});

test("one of several functions can be called", () => {
  for (const f of [sum, variance, extent]) {
    expectTypeOf(f([1])).toEqualTypeOf<number | [min: number, max: number]>();
    f(gaps, { skipMissing: true });
  }
});
