import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { LENGTHS, valuesOf } from "../../../test/numbers.ts";
import { polynomial } from "../../index.ts";

test("coefficients go from the lowest degree, and are copied", () => {
  const coefficients = Float64Array.of(1, 2, 3);
  const p = polynomial(coefficients);
  coefficients.fill(0);
  expect([p(2), [0, 1].map(p), polynomial(5)(NaN)]).toEqual([17, [1, 6], NaN]);
});

test("a collection gives a Float64Array of Horner's rule at each value", () => {
  const p = polynomial(0.1, -0.7, 0.3, 1.9);
  for (const length of LENGTHS) {
    const xs = valuesOf("uniform", length, 1);
    const expected = xs.map((x) => ((1.9 * x + 0.3) * x - 0.7) * x + 0.1);
    expect([[...p(xs)], [...p(xs.values())]]).toEqual([expected, expected]);
  }
  expect(p([])).toEqual(new Float64Array(0));
});

test("it checks its values", () => {
  expect([faultOf(() => polynomial()), faultOf(() => polynomial(1)([null]))]).toEqual([
    "empty coefficients",
    "type x",
  ]);
  expect([...polynomial(0, 1)([1, null], { skipMissing: true })]).toEqual([1]);
});
