import * as apacheArrow from "apache-arrow";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { numericFunctions } from "../../../test/functions.ts";
import { BLOCK, createRandom } from "../../../test/numbers.ts";
import * as library from "../../index.ts";

const arrow = { ...apacheArrow };
const api = { ...library };
const { mean, spread, sum } = api;

const whole = (bits) => (random) => Math.floor((random() - 0.5) * 2 ** bits);
const fraction = (random) => (random() < 0.02 ? -0 : Math.round(2e5 * random() - 5e4) / 100);
const big = (bits) => (random) => BigInt(whole(bits)(random));

/** Each with what fills its buffer. */
const TYPES = [
  ...["Int8", "Uint8", "Int16", "Uint16", "Int32", "Uint32"].map((name) => [name, whole(34)]),
  ["Float16", (random) => whole(17)(random) & 0xfbff],
  ["Float32", fraction],
  ["Float64", fraction],
  ["Int64", big(54)],
  ["Uint64", (random) => big(40)(random) + 2n ** 40n],
].map(([name, next]) => ({ name, type: new arrow[name](), next }));

function chunkOf({ type, next }, length, nullShare, random) {
  const data = type.ArrayType.from({ length }, () => next(random));
  const nullBitmap = new Uint8Array(8 * Math.ceil(length / 64));
  let nullCount = 0;
  for (let index = 0; index < length; index++) {
    if (random() >= nullShare) nullBitmap[index >> 3] |= 1 << (index & 7);
    else {
      nullCount++;
      // Under a null there may be anything.
      data[index] = typeof data[index] === "bigint" ? 2n ** 62n : Infinity;
    }
  }
  return arrow.makeData({ type, length, data, nullCount, nullBitmap });
}

const layouts = fc.record({
  lengths: fc.array(fc.constantFrom(0, 1, 7, 63, 64, 300, 2048, BLOCK + 13), {
    minLength: 1,
    maxLength: 5,
  }),
  nullShare: fc.constantFrom(0, 0, 0.001, 0.3, 1),
  cut: fc.constantFrom(0, 1, 3, 9, 67),
  isFromFile: fc.boolean(),
  seed: fc.nat(),
});

/** A table of the columns x and w. */
function tableOf(kinds, { lengths, nullShare, cut, isFromFile, seed }) {
  const random = createRandom(seed);
  const batches = lengths.map((length) => {
    const [x, w] = kinds.map((kind) => chunkOf(kind, length, nullShare, random));
    return new arrow.RecordBatch({ x, w });
  });
  const made = new arrow.Table(batches);
  const table = isFromFile ? arrow.tableFromIPC(arrow.tableToIPC(made, "file")) : made;
  return table.numRows > 2 * cut ? table.slice(cut, table.numRows - cut) : table;
}

function outcomeOf(call) {
  try {
    const result = call();
    // It is quicker to compare than a long array.
    return result instanceof Float64Array
      ? result.join()
      : typeof result === "function"
        ? result(0.5)
        : result;
  } catch (error) {
    if (error instanceof api.ArgumentError) return `${error.code} ${error.message}`;
    throw error;
  }
}

const CALLS = [
  ...numericFunctions(api).map(
    ({ name, options, isPair }) =>
      (source, more) =>
        api[name](...(isPair ? [source, source] : [source]), {
          ...options,
          ...(isPair ? { skipMissing: more.skipMissing } : more),
        }),
  ),
  (source, more) => api.quantile(source, 5, source, { ...more, p: [0, 0.4] }),
  (source, more) => api.median(source, { ...more, decimals: 2 }),
  (source, more) => sum(source, { ...more, decimals: 2 }),
  (source, more) => api.accumulator().add(source, more).toJSON(),
  (source, more) => Float64Array.from(api.pin(source, more)),
];

test.each(TYPES)(
  "a column of $name gives what its own iteration does, in every function",
  (kind) => {
    const property = fc.property(layouts, fc.boolean(), (layout, skipMissing) => {
      const column = tableOf([kind, kind], layout).getChild("x");
      const values = [...column];
      const iterate = vi.spyOn(column, Symbol.iterator);
      for (const call of CALLS)
        expect(outcomeOf(() => call(column, { skipMissing }))).toEqual(
          outcomeOf(() => call(values, { skipMissing })),
        );
      expect(outcomeOf(() => sum(spread(column)))).toEqual(outcomeOf(() => sum(values)));
      if (values.length > 0) expect(iterate).not.toHaveBeenCalled();
    });
    fc.assert(property, { numRuns: 12 });
  },
);

test("a table or a batch gives what its rows do, with by and weights", () => {
  const kind = fc.constantFrom(...TYPES);
  const pickers = [
    { by: "x", weights: "w" },
    { by: "x", weights: (row, index) => (row.w === null ? null : index % 3) },
    { by: (row) => row.x, weights: "w" },
  ];
  const property = fc.property(kind, kind, layouts, fc.boolean(), (x, w, layout, skipMissing) => {
    const table = tableOf([x, w], layout);
    for (const source of [table, ...table.batches.slice(0, 1)]) {
      const rows = Array.from(source, (row) => row.toJSON());
      const iterate = vi.spyOn(source, Symbol.iterator);
      const calls = [
        ...numericFunctions(api)
          .filter(({ takes }) => takes("by"))
          .map(
            ({ name, options }) =>
              (items) =>
                api[name](items, { ...options, by: "x", skipMissing }),
          ),
        ...pickers.flatMap((picking) => [
          (items) => mean(items, { ...picking, skipMissing }),
          (items) => sum(items, rows.slice(0, 3), items, { ...picking, skipMissing }),
        ]),
      ];
      for (const call of calls)
        expect(outcomeOf(() => call(source))).toEqual(outcomeOf(() => call(rows)));
      if (rows.length > 0) expect(iterate).not.toHaveBeenCalled();
    }
  });
  fc.assert(property, { numRuns: 25 });
});

test("every half float is the one that Arrow reads", () => {
  const data = Uint16Array.from({ length: 65536 }, (_, bits) => bits);
  const column = arrow.makeVector(arrow.makeData({ type: new arrow.Float16(), data }));
  expect([...api.pin(column)]).toEqual([...column]);
});

function decimalsOf(units, scale, bitWidth = 128) {
  const wordsOf = (each) =>
    Array.from({ length: bitWidth / 32 }, (_, at) =>
      Number(BigInt.asUintN(32, each >> BigInt(32 * at))),
    );
  const type = new arrow.Decimal(scale, 38, bitWidth);
  const data = Uint32Array.from(units.flatMap(wordsOf));
  return arrow.makeVector(arrow.makeData({ type, length: units.length, data }));
}

test.each([32, 64, 128, 256])("a decimal of %d bits is the double nearest to it", (bitWidth) => {
  const unit = fc
    .tuple(fc.bigInt(), fc.integer({ min: 1, max: bitWidth }))
    .map(([n, bits]) => BigInt.asIntN(bits, n));
  const property = fc.property(
    fc.array(unit, { minLength: 2 }),
    fc.integer({ min: -3, max: 40 }),
    (units, scale) => {
      const expected = units.map((each) => Number(`${each}e${-scale}`));
      expect([...api.pin(decimalsOf(units, scale, bitWidth).slice(1))]).toEqual(expected.slice(1));
    },
  );
  fc.assert(property);
});

test("decimals make a decimal column exact, and a function for by still gets its units", () => {
  const prices = decimalsOf([10n, 20n], 2);
  const table = new arrow.Table({
    price: prices,
    units: arrow.makeVector(BigInt64Array.of(1n, 1n)),
  });
  expect([
    sum(prices, { decimals: 2 }),
    sum(prices, { by: (units) => Number(units) / 100, decimals: 2 }),
    sum(prices, { weights: () => 1, decimals: 2 }),
    sum(table, { by: "price", weights: "units", decimals: 2 }),
    sum(table, { by: "price", weights: (row) => row.units, decimals: 2 }),
  ]).toEqual(new Array(5).fill(0.3));
  expect(sum(prices, { by: Number })).toBe(30);
});

test("dictionaries and timestamps are iterated, and other columns are refused as their values are", () => {
  const columns = [
    arrow.vectorFromArray(
      [2.5, null, 2.5, 4],
      new arrow.Dictionary(new arrow.Float64(), new arrow.Int8()),
    ),
    arrow.vectorFromArray([1000, null, 5000], new arrow.TimestampSecond()),
    arrow.vectorFromArray([new Date(864e5), null], new arrow.DateDay()),
    arrow.vectorFromArray([true, false]),
    arrow.vectorFromArray(["1"], new arrow.Utf8()),
  ];
  expect(columns.slice(0, 2).map((column) => sum(column, { skipMissing: true }))).toEqual([
    9, 6000,
  ]);
  for (const x of columns) {
    const expected = outcomeOf(() => sum([...x], { skipMissing: true }));
    expect(outcomeOf(() => sum(x, { skipMissing: true }))).toEqual(expected);
    const rows = Array.from(x, (value) => ({ x: value }));
    expect(outcomeOf(() => sum(new arrow.Table({ x }), { by: "x" }))).toEqual(
      outcomeOf(() => sum(rows, { by: "x" })),
    );
  }
});

test("a misspelt field of a table is named", () => {
  const table = arrow.tableFromArrays({ price: Float64Array.of(1) });
  expect(errorOf(() => sum(table, { by: "prise", skipMissing: true })).message).toContain(
    'did you mean "price"',
  );
});
