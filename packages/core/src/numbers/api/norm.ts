import { type ScaledSquares, shiftFor, sumSquares, unscale } from "../algorithms/moments/block.ts";
import { plus, rootOfQuotient, ZERO } from "../arithmetic/dyadic.ts";
import { reduction } from "../declare/families.ts";
import type { Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";
import { indexOf } from "../kernels/order.ts";
import { squares } from "../kernels/squares.ts";

function compute(reader: Reader): number | undefined {
  let earlier = ZERO;
  let last: ScaledSquares | undefined;
  let nonFinite = 0;
  while (reader.next()) {
    const { space, values, length } = reader;
    if (last && nonFinite === 0) earlier = plus(earlier, unscale(last));
    last = sumSquares(space, values, length, 0);
    if (!Number.isFinite(last.scaled))
      nonFinite += indexOf(space, values, length, NaN) < 0 ? Infinity : NaN;
  }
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
  ofShort(space, block, length) {
    const plain = squares(space, block, length, 0, 1);
    return shiftFor(plain, 0) === 0 ? Math.sqrt(plain) : undefined;
  },
  identity: () => 0,
});
