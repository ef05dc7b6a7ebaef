import { type ScaledSquares, sumSquares, unscale } from "../algorithms/moments/block-squares.ts";
import { plus, rootOfQuotient, ZERO } from "../arithmetic/dyadic.ts";
import { reduction } from "../declare/define.ts";
import type { Reduction } from "../declare/type-level.ts";
import { forEachBlock } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";

function compute(input: Input): number | undefined {
  let earlier = ZERO;
  let last: ScaledSquares | undefined;
  let nonFinite = 0;
  forEachBlock(input, (block, kernels) => {
    if (last && nonFinite === 0) earlier = plus(earlier, unscale(last));
    last = sumSquares(block, 0, kernels);
    if (!Number.isFinite(last.scaled))
      nonFinite += kernels.indexOf(block, NaN) < 0 ? Infinity : NaN;
  });
  if (!last) return undefined;
  if (nonFinite !== 0) return nonFinite;
  if (earlier === ZERO && last.shift === 0) return Math.sqrt(last.scaled);
  return rootOfQuotient(plus(earlier, unscale(last)), 1n);
}

/**
 * The Euclidean norm, with a relative error under 1e-15 and no overflow or underflow on the way.
 *
 * @example
 * norm(3, 4); // 5
 */
export const norm: Reduction<number> = /* @__PURE__ */ reduction("norm", {
  compute,
  identity: () => 0,
});
