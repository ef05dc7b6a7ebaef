import { reduction } from "../declare/define.ts";
import type { Reduction } from "../declare/type-level.ts";
import { visitBlocks } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { withKernels } from "../kernels/pool.ts";

function multiplyInto(start: number, block: Float64Array): number {
  // Known to be a number from the start, the product stays in a register instead of a box.
  let result = +start;
  for (let index = 0; index < block.length; index++) result *= block[index]!;
  return result;
}

function compute(input: Input): number | undefined {
  let result = 1;
  // Each step needs the one before, so SIMD has nothing to give.
  const count = withKernels(0, (kernels) =>
    visitBlocks(input, kernels, (block) => {
      result = multiplyInto(result, block);
    }),
  );
  return count > 0 ? result : undefined;
}

/**
 * The product, from left to right. No values give 1.
 *
 * @example
 * product(2, [3, 4]); // 24
 */
export const product: Reduction<number> = /* @__PURE__ */ reduction("product", {
  compute,
  identity: () => 1,
});
