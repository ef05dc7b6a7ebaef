import type { Decimal, Float64, Int64, RecordBatch, Table, Utf8, Vector } from "apache-arrow";
import { expectTypeOf, test } from "vitest";
import {
  accumulator,
  bind,
  builder,
  correlation,
  covariance,
  cumsum,
  dot,
  extent,
  histogram,
  max,
  mean,
  median,
  named,
  partial,
  pin,
  polynomial,
  quantile,
  type Reduction,
  rolling,
  type Summary,
  spread,
  sum,
  variance,
} from "../../index.ts";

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
  expectTypeOf(quantile(gaps, { p: [0.5], skipMissing: true })).toEqualTypeOf<[number]>();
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

test("by takes a numeric field, or a function of the item", () => {
  const rows = [{ id: "a", price: 1, tax: null as number | null }];
  expectTypeOf(sum(rows, { by: "price" })).toEqualTypeOf<number>();
  expectTypeOf(sum(rows, named({ by: "price" }))).toEqualTypeOf<number>();
  expectTypeOf(
    max(rows, new Set(rows), 0, { by: "tax", skipMissing: true, default: null }),
  ).toEqualTypeOf<number | null>();
  expectTypeOf(
    variance(rows, { by: (row, index) => row.price * index, ddof: 0 }),
  ).toEqualTypeOf<number>();
  expectTypeOf(quantile(rows, { by: (row) => row.price, p: [0.5] })).toEqualTypeOf<[number]>();
  expectTypeOf(quantile(rows, { by: "price", p: 0.5 })).toEqualTypeOf<number>();
  sum([1], { by: (x) => expectTypeOf(x).toEqualTypeOf<number>() && x, skipMissing: true });
  sum(new Map([["a", 1]]), { by: 1 });
  sum([[1, 2]], { by: 0 });
  sum(BigInt64Array.of(1n), { by: Number });
  sum([rows[0], null], { by: "price", skipMissing: true });
  pin(rows, { by: (row) => row.tax, skipMissing: true });
  accumulator().add(rows, { by: (row) => row.price });
  // @ts-expect-error not numeric
  sum(rows, { by: "id" });
  // @ts-expect-error misspelt
  sum(rows, { by: "prise", skipMissing: true });
  // @ts-expect-error nullable
  sum(rows, { by: "tax" });
  // @ts-expect-error nullable
  sum(rows, { by: (row) => row.tax });
  // @ts-expect-error a missing row
  sum([rows[0], null], { by: "price" });
  // @ts-expect-error no such option
  sum(rows, { by: "price", ddof: 0 });
});

test("a call with the type of its default written out, and one reduction in another's place", () => {
  expectTypeOf(max<null>([], { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(quantile<null>([], { p: 1, default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(max).toExtend<typeof sum>();
  expectTypeOf(sum).toExtend<typeof mean>();
  expectTypeOf(mean).toExtend<Reduction<number>>();
  expectTypeOf(mean).toExtend<typeof sum>();
  expectTypeOf(sum).toExtend<typeof max>();
  expectTypeOf(max).toExtend<typeof mean>();
  expectTypeOf(extent).not.toExtend<typeof max>();
  expectTypeOf(max).not.toExtend<typeof variance>();
});

test("the helpers offer only the options that a function has", () => {
  expectTypeOf(partial(mean, { weights: [1] })([1], { decimals: 1 })).toEqualTypeOf<number>();
  expectTypeOf(partial(max, { default: 0 })(1, [2], { skipMissing: true })).toEqualTypeOf<number>();
  expectTypeOf(builder(sum).decimals(1).values(1).build()).toEqualTypeOf<number>();
  expectTypeOf(builder(max).values(1).build()).toEqualTypeOf<number>();
  expectTypeOf(bind(max, [1]).skipMissing).toEqualTypeOf<boolean>();
  // @ts-expect-error only for sums and means
  partial(max, { weights: [1], default: 0 });
  // @ts-expect-error only for sums and means
  partial(max, { default: 0 })([1], { decimals: 1 });
  // @ts-expect-error only for sums and means
  builder(max).weights;
  // @ts-expect-error only for sums and means
  max([1], named({ weights: [1] }));
});

test("decimals, weights, pairs and series are typed", () => {
  expectTypeOf(mean([1], { decimals: 2, weights: new Float64Array(1) })).toEqualTypeOf<number>();
  expectTypeOf(partial(sum, { decimals: 2 })([1])).toEqualTypeOf<number>();
  expectTypeOf(covariance([1], gaps, { ddof: 0, skipMissing: true, default: null })).toEqualTypeOf<
    number | null
  >();
  expectTypeOf(correlation(named({ a: [1], b: [2] }))).toEqualTypeOf<number>();
  expectTypeOf(cumsum([{ x: 1 }], { by: "x", decimals: 2 })).toEqualTypeOf<Float64Array>();
  expectTypeOf(rolling([1], { window: 2, of: "stddev" })).toEqualTypeOf<Float64Array>();
  expectTypeOf(
    rolling([{ x: 1 }], { window: 2, by: (row) => row.x }),
  ).toEqualTypeOf<Float64Array>();
  expectTypeOf(
    rolling(gaps, named({ window: 2, of: "max", skipMissing: true })),
  ).toEqualTypeOf<Float64Array>();
  histogram([1], { bins: [0, 1] });
  quantile([1], { p: Float64Array.of(1) }).length;
  // @ts-expect-error only for sums and means
  max([1], { decimals: 2 });
  // @ts-expect-error only for sums and means
  median([1], { weights: [1] });
  // @ts-expect-error window is required
  rolling([1], { of: "sum" });
  // @ts-expect-error no such statistic
  rolling([1], { window: 1, of: "mode" });
  // @ts-expect-error gaps need skipMissing
  correlation([1], gaps);
});

test("weights are a numeric field, or a function of the item", () => {
  const rows = [{ id: "a", price: 1, units: 2, tax: null as number | null }];
  expectTypeOf(mean(rows, { by: "price", weights: "units" })).toEqualTypeOf<number>();
  expectTypeOf(mean(rows, named({ by: "price", weights: "units" }))).toEqualTypeOf<number>();
  expectTypeOf(
    mean(rows, { by: (row) => row.price, weights: (row) => row.units, default: null }),
  ).toEqualTypeOf<number | null>();
  mean(rows, { by: "price", weights: "tax", skipMissing: true, decimals: 2 });
  mean(rows, { by: "price", weights: [1] });
  mean([1], { weights: (x, index) => expectTypeOf(x).toEqualTypeOf<number>() && index });
  mean(new Map([[1, 2]]), { by: 0, weights: 1 });
  // @ts-expect-error not numeric
  mean(rows, { by: "price", weights: "id" });
  // @ts-expect-error nullable
  mean(rows, { by: "price", weights: "tax" });
  // @ts-expect-error rows need by
  mean(rows, { weights: "units" });
  // @ts-expect-error only for sums and means
  max(rows, { by: "price", weights: "units" });
  expectTypeOf(sum(rows, { by: "price", weights: "units" })).toEqualTypeOf<number>();
});

test("minCount, and decimals for quantiles, are typed", () => {
  expectTypeOf(rolling([1], { window: 2, minCount: 1 })).toEqualTypeOf<Float64Array>();
  expectTypeOf(median([1], { decimals: 2, method: "lower" })).toEqualTypeOf<number>();
  expectTypeOf(partial(median, { decimals: 2 })([1])).toEqualTypeOf<number>();
  expectTypeOf(quantile([{ x: 1 }], { by: "x", p: [0.5], decimals: 2 })).toEqualTypeOf<[number]>();
  // @ts-expect-error a number
  rolling([1], { window: 2, minCount: "1" });
});

test("a default of undefined is not given", () => {
  const maybe = null as string | undefined | null;
  expectTypeOf(mean([], { default: undefined })).toEqualTypeOf<number>();
  expectTypeOf(max([], named({ default: undefined }))).toEqualTypeOf<number>();
  expectTypeOf(max([], { default: maybe })).toEqualTypeOf<number | string | null>();
  expectTypeOf(quantile([], { p: 1, default: undefined })).toEqualTypeOf<number>();
  expectTypeOf(dot([], [], { default: undefined })).toEqualTypeOf<number>();
  expectTypeOf(rolling([], { window: 1, default: undefined })).toEqualTypeOf<Float64Array>();
  expectTypeOf(accumulator().summary({ default: undefined })).toEqualTypeOf<Summary>();
});

test("a list of p that is written out gives a tuple", () => {
  const fixed = [0.5, 0.95] as const;
  expectTypeOf(quantile([1], { p: [0.5, 0.95] })).toEqualTypeOf<[number, number]>();
  expectTypeOf(quantile([1], { p: fixed, default: null })).toEqualTypeOf<[number, number] | null>();
  expectTypeOf(quantile([1], named({ p: [0.5, 0.95] }))).toExtend<number[]>();
  expectTypeOf(quantile([1], { p: [0.5] as number[] })).toEqualTypeOf<number[]>();
  expectTypeOf(quantile([{ x: 1 }], { by: "x", p: [] })).toEqualTypeOf<number[]>();
  expectTypeOf(quantile<null>([1], { p: [0.5], default: null })).toEqualTypeOf<number[] | null>();
});

test("by may be a key of a generic row", () => {
  return <K extends string, Row extends Record<K, number>>(
    rows: Record<K, number>[],
    wider: Row[],
    sparse: Record<K, number | null>[],
    key: K,
  ) => {
    expectTypeOf(mean(rows, { by: key })).toEqualTypeOf<number>();
    expectTypeOf(sum(wider, { by: key, weights: key, decimals: 2 })).toEqualTypeOf<number>();
    expectTypeOf(max(sparse, { by: key, skipMissing: true, default: null })).toEqualTypeOf<
      number | null
    >();
    expectTypeOf(quantile(rows, { by: key, p: [0, 1] })).toEqualTypeOf<[number, number]>();
    expectTypeOf(rolling(rows, { by: key, window: 2 })).toEqualTypeOf<Float64Array>();
    pin(rows, { by: key });
    accumulator().add(rows, { by: key });
    // @ts-expect-error nullable
    mean(sparse, { by: key });
  };
});

test("a function that is picked from a table takes the options that all have", () => {
  const rows = [{ id: "a", price: 1 }];
  const central = { mean, median }["mean" as "mean" | "median"];
  expectTypeOf(central(rows, { by: "price", decimals: 2 })).toEqualTypeOf<number>();
  expectTypeOf(central([1], { default: null })).toEqualTypeOf<number | null>();
  for (const f of [mean, median, max, variance])
    expectTypeOf(f(rows, { by: (row) => row.price, skipMissing: true })).toEqualTypeOf<number>();
  // @ts-expect-error only the mean has it
  central([1], { weights: [1] });
  // @ts-expect-error not numeric
  central(rows, { by: "id" });
});

test("BigInts are values", () => {
  expectTypeOf(sum(1n, [2n, 3], BigInt64Array.of(1n))).toEqualTypeOf<number>();
  expectTypeOf(mean([{ n: 1n }], { by: "n", weights: "n" })).toEqualTypeOf<number>();
  expectTypeOf(correlation([1n], BigUint64Array.of(1n))).toEqualTypeOf<number>();
  expectTypeOf(polynomial(1n)(2n)).toEqualTypeOf<number>();
  partial(sum, { weights: [1n] })([1n]);
  rolling([1n], { window: 1, of: "quantile", p: 0.5, method: "lower", decimals: 0 });
});

test("so are the numeric columns of Arrow", () => {
  type Sales = { price: Decimal; units: Int64; rate: Float64; id: Utf8 };
  return (
    table: Table<Sales>,
    batch: RecordBatch<Sales>,
    untyped: Table,
    prices: Vector<Decimal>,
    ids: Vector<Utf8>,
  ) => {
    const rates = table.getChild("rate")!;
    expectTypeOf(sum(rates, table.getChild("units")!)).toEqualTypeOf<number>();
    expectTypeOf(sum(prices, { decimals: 2, weights: rates })).toEqualTypeOf<number>();
    expectTypeOf(sum(table, { by: "price", weights: "units" })).toEqualTypeOf<number>();
    expectTypeOf(median(batch, { by: "price" })).toEqualTypeOf<number>();
    expectTypeOf(mean(untyped, { by: "rate" })).toEqualTypeOf<number>();
    expectTypeOf(quantile(untyped.getChild("rate")!, { p: 0.5 })).toEqualTypeOf<number>();
    expectTypeOf(correlation(prices, rates)).toEqualTypeOf<number>();
    expectTypeOf(rolling(rates, { window: 3, of: "median" })).toEqualTypeOf<Float64Array>();
    accumulator().add(prices);
    // @ts-expect-error text
    sum(ids);
    // @ts-expect-error text
    sum(batch, { by: "id" });
    // @ts-expect-error only in Arrow's rows is that a decimal
    sum([{ words: new Uint32Array(4) }], { by: "words" });
  };
});
