import { dropNaN, horner, multiply } from "./js-elementwise.ts";
import { between, indexOf, max, min, tally } from "./js-order.ts";
import { squares } from "./js-squares.ts";
import { sum } from "./js-sum.ts";
import { BLOCK_LENGTH, type Kernels, READ_AHEAD } from "./kernels.ts";

export function createJsKernels(): Kernels {
  const createArea = () => new Float64Array(BLOCK_LENGTH + READ_AHEAD);
  const output = createArea();
  return {
    staging: [createArea(), createArea()],
    load: (values) => values,
    dropNaN,
    sum,
    min,
    max,
    indexOf,
    squares,
    multiply: (a, b, skipNaN) => multiply(a, b, skipNaN, output),
    between: (block, low, high) => between(block, low, high, output),
    tally,
    horner: (block, coefficients) => horner(block, coefficients, output),
  };
}
