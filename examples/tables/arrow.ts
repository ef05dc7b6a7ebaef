// Apache Arrow. A column is read from its buffers, be it of doubles, 64-bit integers or decimals.

import { mean, rolling, sum } from "@variadic/core";
import { tableFromArrays } from "apache-arrow";

const sales = tableFromArrays({ price: [0.1, null, 0.2], units: BigInt64Array.of(3n, 5n, 4n) });

export const meanUnits = mean(sales.getChild("units")!);
export const revenue = sum(sales, {
  by: "price",
  weights: "units",
  decimals: 2,
  skipMissing: true,
});
export const typicalUnits = rolling(sales, { by: "units", window: 2, of: "median" });
