import { expect, test } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { numericFunctions } from "../../../test/functions.ts";
import { BLOCK } from "../../../test/numbers.ts";
import * as library from "../../index.ts";

const api = { ...library };
const { accumulator, mean, polynomial, spread, sum } = api;
const LARGEST = BigInt(Number.MAX_SAFE_INTEGER);
const FORMS = [
  (values) => values,
  (values) => BigInt64Array.from(values),
  (values) => values.values(),
  (values) => new Set(values),
];

test.each(numericFunctions(api).filter(({ name }) => name !== "polynomial"))(
  "$name takes a BigInt for its number",
  ({ name, options, isPair }) => {
    for (const length of [5, 700, BLOCK + 3]) {
      const integers = Array.from(
        { length },
        (_, index) => BigInt(index * index - 9) * 0x100001n,
      ).with(1, -LARGEST);
      const call = (make, more) =>
        api[name](...(isPair ? [make(), make()] : [make()]), { ...options, ...more });
      const expected = call(() => integers.map(Number));
      for (const form of FORMS) expect(call(() => form(integers))).toEqual(expected);
      if (isPair) continue;
      expect(call(() => spread(integers))).toEqual(expected);
      for (const by of ["n", (row) => row.n])
        expect(call(() => integers.map((n) => ({ n })), { by })).toEqual(expected);
    }
  },
);

test("so do a bare argument, a weight, an edge and a polynomial", () => {
  expect([
    sum(1n, 2, [3n, 0.5]),
    mean([10, 20], { weights: [3n, 1n] }),
    mean(10n, [20], { weights: (_, index) => BigInt(3 - 2 * index) }),
    api.histogram([1], { bins: [0n, 2n] }).edges,
    polynomial(1n, 2n)(3n),
    accumulator().add(4n).summary().sum,
  ]).toEqual([6.5, 12.5, 12.5, [0, 2], 7, 4]);
});

test.each([LARGEST + 1n, -LARGEST - 1n, 2n ** 63n - 1n, -(2n ** 63n)])(
  "%s is a range error with its index, unless Number rounds it",
  (unsafe) => {
    for (const length of [2, 301, BLOCK + 2])
      for (const form of FORMS) {
        const values = () =>
          form([...Array.from({ length: length - 1 }, (_, at) => BigInt(at)), unsafe]);
        expect(errorOf(() => api.median(values()))).toMatchObject({
          code: "range",
          message: expect.stringContaining(
            `at index ${length - 1} must be a safe integer, got ${unsafe}n`,
          ),
        });
        expect(api[unsafe > 0 ? "max" : "min"](values(), { by: Number })).toBe(Number(unsafe));
      }
  },
);

test("an unsigned integer with its top bit set is not negative", () => {
  for (const length of [1, 1000])
    expect(errorOf(() => sum(new BigUint64Array(length).fill(2n ** 64n - 1n))).code).toBe("range");
});
