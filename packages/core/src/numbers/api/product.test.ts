import { expect, test } from "vitest";
import { BLOCK, valuesOf } from "../../../test/numbers.ts";
import { product } from "../../index.ts";

test("product multiplies from left to right", () => {
  const values = valuesOf("uniform", 2 * BLOCK + 3, 1).map((value) => 1 + value / 100);
  expect(product(values)).toBe(values.reduce((a, b) => a * b));
  expect([product(1e200, 1e200, 1e-200), product(1e-200, 1e200, 1e200)]).toEqual([Infinity, 1e200]);
});
