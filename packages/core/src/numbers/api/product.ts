import { reduction } from "../declare/families.ts";
import type { Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";

function multiplyInto(start: number, block: Float64Array, length: number): number {
  // Known to be a number from the start, the product stays in a register instead of a box.
  let result = +start;
  for (let index = 0; index < length; index++) result *= block[index]!;
  return result;
}

function compute(reader: Reader): number | undefined {
  let result = 1;
  while (reader.next()) result = multiplyInto(result, reader.values, reader.length);
  return reader.start > 0 ? result : undefined;
}

/**
 * The product, from left to right. No values give 1.
 *
 * @example
 * product(2, [3, 4]); // 24
 */
export const product: Reduction<number> = /* @__PURE__ */ reduction("product", {
  compute,
  ofShort: (_, block, length) => multiplyInto(1, block, length),
  identity: () => 1,
});
