// An Apache Arrow table. Its columns iterate with their nulls, and an Int64 column gives BigInts.

import { mean, sum } from "@variadic/core";
import {
  Decimal,
  Float64,
  Int64,
  makeData,
  makeVector,
  Table,
  vectorFromArray,
} from "apache-arrow";

const sales = new Table({
  price: vectorFromArray([0.1, null, 0.2], new Float64()),
  units: vectorFromArray([3n, 5n, null], new Int64()),
});

export const totalPrice = sum(sales.getChild("price")!, { decimals: 2, skipMissing: true });
export const meanUnits = mean(sales.getChild("units")!, { by: Number, skipMissing: true });
export const meanPrice = mean(sales, { by: "price", decimals: 2, skipMissing: true });

// A decimal column holds whole units of its last place, here 1250 and -250 in 128 bits each.
const data = new Uint32Array(BigInt64Array.of(1250n, 0n, -250n, -1n).buffer);
const balances = makeVector(makeData({ type: new Decimal(2, 10), length: 2, data }));
const { scale } = balances.type;

// `by: Number` alone would add up the units, and give 1000.
export const totalBalance = sum(balances, {
  by: (units) => (units === null ? null : Number(units) / Number(`1e${scale}`)),
  decimals: scale,
  skipMissing: true,
});
