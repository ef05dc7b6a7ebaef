import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { KIND_NAMES, valuesOf } from "../../../test/numbers.ts";
import * as library from "../../index.ts";
import { withKernels } from "../kernels/pool.ts";
import { SHORT_LENGTH } from "./short.ts";

vi.mock("../kernels/pool.ts", { spy: true });

const api = { ...library };
const NAMES = ["sum", "mean", "min", "max", "variance", "stddev", "median"];

test.each(NAMES)("%s of a short array takes the short path", (name) => {
  for (const kind of ["uniform", "prices", "integers"]) {
    for (const length of [10, SHORT_LENGTH]) {
      withKernels.mockClear();
      api[name](valuesOf(kind, length, 1));
      expect(withKernels).not.toHaveBeenCalled();
    }
  }
  api[name](valuesOf("uniform", SHORT_LENGTH + 1, 1));
  expect(withKernels).toHaveBeenCalled();
});

test.each(NAMES)("the short path of %s gives the bits of the general one", (name) => {
  const lengths = fc.oneof(
    fc.integer({ min: 2, max: 20 }),
    fc.integer({ min: 2, max: SHORT_LENGTH }),
  );
  const odd = fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, 0, -0, Infinity, -Infinity)), {
    maxLength: 1,
  });
  const property = fc.property(
    fc.constantFrom(...KIND_NAMES),
    lengths,
    fc.nat(),
    odd,
    (kind, length, seed, odds) => {
      const values = valuesOf(kind, length, seed);
      for (const [place, value] of odds) values[place % length] = value;
      expect(api[name](values)).toBe(api[name](values.values()));
    },
  );
  fc.assert(property, { numRuns: 2000 });
});

test("a getter that calls back in does not spoil a short copy", () => {
  const values = Object.defineProperty([1, 2, 0], 2, { get: () => api.median([9, 9, 3, 3, 3]) });
  expect([api.median(values), api.variance(values)]).toEqual([2, 1]);
});
