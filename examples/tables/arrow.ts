// An Apache Arrow table. Its columns iterate with their nulls, and an Int64 column gives BigInts.

import { mean, sum } from "@variadic/core";
import { Float64, Int64, Table, vectorFromArray } from "apache-arrow";

const sales = new Table({
  price: vectorFromArray([0.1, null, 0.2], new Float64()),
  units: vectorFromArray([3n, 5n, null], new Int64()),
});

export const totalPrice = sum(sales.getChild("price")!, { decimals: 2, skipMissing: true });
export const meanUnits = mean(sales.getChild("units")!, { by: Number, skipMissing: true });
export const meanPrice = mean(sales, { by: "price", decimals: 2, skipMissing: true });
