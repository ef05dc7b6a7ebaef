import { quantile } from "@variadic/wasm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { statisticsOf } from "./statistics.ts";

test("the quartiles are those of all the values, as decimals or as doubles", () => {
  const cents = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1, maxLength: 40 });
  const property = fc.property(cents, fc.boolean(), (amounts, areDecimals) => {
    const values = Float64Array.from(amounts, (amount) => amount / 100);
    const { q1, median, q3 } = statisticsOf(values, areDecimals);
    const decimals = areDecimals ? 2 : undefined;
    expect([q1, median, q3]).toEqual(quantile(values, { p: [0.25, 0.5, 0.75], decimals }));
  });
  fc.assert(property);
});
