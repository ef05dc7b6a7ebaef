import fc from "fast-check";
import { expect, test } from "vitest";
import { reductionsOf } from "../../../test/functions.ts";
import { BLOCK, createRandom, LENGTHS, valuesOf } from "../../../test/numbers.ts";
import * as library from "../../index.ts";

import { typedOf } from "../input/sources.ts";
import { KINDS } from "./typed.ts";

const api = { ...library };

/** A long series compares far faster as one text. */
const comparable = (result) =>
  result instanceof Float64Array
    ? Buffer.from(result.map((x) => (Number.isNaN(x) ? 7 : x)).buffer).toString("latin1")
    : result;

const CALLS = [
  ...reductionsOf(api).map(
    ([, call]) =>
      (parts, options) =>
        comparable(call(parts, options)),
  ),
  (parts, options) => api.quantile(...parts, { ...options, p: [0, 0.3, 1] }),
  (parts, options) => api.histogram(...parts, { ...options, bins: 7 }),
  (parts, options) => api.histogram(...parts, { ...options, bins: 300, range: [-100, 200] }),
  (parts, options) =>
    api
      .accumulator()
      .add(...parts, options)
      .toJSON(),
  ([first], options) => api.dot(first, first, options),
  ([first], options) => comparable(api.polynomial(1, 2)(first, options)),
  (parts, options) => Array.from(api.pin(...parts, options)).slice(-70),
];

// Around a stride, a whole part, the probe of an array, a count of bytes, a stretch of each width, and a resident pin.
const EDGES = [64, 512, 1024, 4096, 16384, 32768, 65536];
const lengths = fc.constantFrom(...LENGTHS, ...EDGES.flatMap((edge) => [edge - 1, edge, edge + 1]));

const EXTREME_INTEGERS = [7, 8, 15, 16, 31, 32].flatMap((bits) => [2 ** bits - 1, -(2 ** bits)]);
const FILLS = {
  extreme:
    (random, one = EXTREME_INTEGERS[Math.floor(12 * random())]) =>
    () =>
      random() < 0.99 ? one : -one,
  anyBits: (random) => () => Math.floor((random() - 0.5) * 2 ** 33),
  uniform: (random) => () => 200 * random() - 100,
  wide: (random) => () => (random() - 0.5) * 2 ** (270 * random() - 145),
  subnormal: (random) => () => (random() - 0.5) * 2 ** -130,
  zeros:
    (random, share = random() ** 8) =>
    () =>
      random() < share ? 0 : -0,
  gaps:
    (random, share = random() ** 0.1) =>
    () =>
      random() < share ? NaN : random(),
};

const parts = fc.record({
  fill: fc.constantFrom(...Object.keys(FILLS)),
  length: lengths,
  seed: fc.nat(),
  odd: fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, -0, Infinity, -Infinity)), {
    maxLength: 1,
  }),
  isPinned: fc.boolean(),
});

function make(kind, { fill, length, seed, odd, isPinned }) {
  const values = KINDS[kind]
    .from({ length: length + 1 }, FILLS[fill](createRandom(seed)))
    .subarray(1);
  for (const [place, value] of odd) values[place % length] = value;
  return { plain: [...values], typed: isPinned ? api.pin(values) : values };
}

function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof api.ArgumentError) return error.message;
    throw error;
  }
}

test.each(Object.keys(KINDS))(
  "a %s gives the bits of a number[], alone, pinned and among other kinds",
  (kind) => {
    const other = fc.option(fc.tuple(fc.constantFrom(...Object.keys(KINDS)), parts), { freq: 2 });
    const property = fc.property(parts, other, fc.boolean(), (first, second, skipMissing) => {
      const made = [make(kind, first), ...(second ? [make(...second)] : [])];
      const [typed, plain] = ["typed", "plain"].map((form) =>
        CALLS.map((call) =>
          outcome(() =>
            call(
              made.map((each) => each[form]),
              { skipMissing },
            ),
          ),
        ),
      );
      expect(typed).toEqual(plain);
    });
    fc.assert(property, { numRuns: 60 });
  },
);

test("the dot product of Float32Arrays is that of their values, however wide their range", () => {
  for (const length of [257, 768, BLOCK + 1]) {
    for (let width = 0; width < 40; width++) {
      const random = createRandom(width);
      const vector = () =>
        Float32Array.from({ length }, () => (1 + random()) * 2 ** -Math.floor(width * random()));
      const [a, b] = [vector(), vector()];
      // What is left of the sum shows its every bit.
      const rounded = api.dot(a, b);
      const [high, low] = [Math.fround(rounded), Math.fround(rounded - Math.fround(rounded))];
      const [longA, longB] = [Float32Array.of(...a, high, low), Float32Array.of(...b, -1, -1)];
      expect(api.dot(longA, longB)).toBe(
        api.sum(Array.from(longA, (value, index) => value * longB[index])),
      );
    }
  }
});

test.each([3, 100_000])("a pin of %d values keeps the width that its sources share", (length) => {
  const bytes = Uint8Array.from(valuesOf("prices", length, 1));
  const widthOf = (...sources) => typedOf(api.pin(...sources), 0).BYTES_PER_ELEMENT;
  expect([widthOf(bytes), widthOf(bytes, api.pin(bytes)), widthOf(bytes, 0.5)]).toEqual([1, 1, 8]);
});
