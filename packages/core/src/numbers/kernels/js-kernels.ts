import type { ExactSum } from "../arithmetic/exact-sum.ts";
import { toUnits } from "./js-decimals.ts";
import { dropNaN, horner, multiply, productErrors } from "./js-elementwise.ts";
import { between, indexOf, max, min, tally } from "./js-order.ts";
import { cross, squares } from "./js-squares.ts";
import { sum } from "./js-sum.ts";
import { type Kernels, READ_AHEAD } from "./kernels.ts";
import {
  BLOCK_LENGTH,
  copyTo,
  findInBlocks,
  isDoubles,
  partOf,
  someBlock,
  type Typed,
} from "./typed.ts";

/** Its loops see only doubles, as one that has seen several kinds of array is slow for all. */
export function createJsKernels(): Kernels {
  const createArea = () => new Float64Array(BLOCK_LENGTH + READ_AHEAD);
  const [output, spare] = [createArea(), createArea()];
  const widen = (block: Typed, area = output) => (isDoubles(block) ? block : copyTo(area, block));
  const add = (block: Float64Array, total: ExactSum) => {
    sum(block, total);
    return block.length;
  };
  const extend: Kernels["extend"] = (values, extent, sides, skipNaN) =>
    someBlock(values, (part) => {
      const block = widen(part);
      extent.include(
        sides === "max" ? 0 : min(block, skipNaN),
        sides === "min" ? 0 : max(block, skipNaN),
      );
    });
  return {
    staging: [createArea(), createArea()],
    load: (values) => values,
    dropNaN,
    countNumbers(values) {
      let count = 0;
      someBlock(values, (part) => {
        count += dropNaN(copyTo(output, part));
      });
      return count;
    },
    sum(values, total, skipNaN) {
      let count = 0;
      someBlock(values, (part) => {
        count += add(
          skipNaN ? output.subarray(0, dropNaN(copyTo(output, part))) : widen(part),
          total,
        );
      });
      return count;
    },
    dot(a, b, total, skipNaN) {
      let count = 0;
      someBlock(a, (part, start) => {
        const partner = widen(partOf(b, start, part.length), spare);
        count += add(multiply(widen(part), partner, skipNaN, output), total);
      });
      return count;
    },
    extend,
    indexOf: (values, value) => findInBlocks(values, (block) => indexOf(widen(block), value)),
    squares,
    squaresAndExtent(block, center, extent) {
      extend(block, extent, "both", false);
      return squares(block, center, 1);
    },
    cross,
    productErrors: (a, b) => productErrors(a, b, output),
    sumDecimals(block, scale, total) {
      if (toUnits(block, scale, output) >= 0) return -1;
      return add(output.subarray(0, dropNaN(output.subarray(0, block.length))), total);
    },
    between: (block, low, high) => between(block, low, high, output),
    tally: (values, edges, counts) =>
      someBlock(values, (block) => tally(widen(block), edges, counts)),
    horner: (block, coefficients) => horner(block, coefficients, output),
  };
}
