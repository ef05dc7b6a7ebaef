import type { Fault } from "../../faults/fault.ts";
import { coscatter, readComoments } from "../algorithms/moments/comoments.ts";
import { checkDdof, tooFewFault } from "../algorithms/moments/ddof.ts";
import { scatter } from "../algorithms/moments/moments.ts";
import { centerOf, ifCentered, squaresAround } from "../algorithms/moments/only-block.ts";
import { productError } from "../arithmetic/bits.ts";
import { ratio, rootOfQuotient, roundQuotient, times } from "../arithmetic/dyadic.ts";
import { pairOverPair } from "../arithmetic/quotient.ts";
import { pairwise } from "../declare/families.ts";
import { DDOF } from "../declare/parameters.ts";
import type { DdofOption, OptionOf } from "../declare/type-level.ts";
import type { Pairwise } from "../declare/type-level-pairs.ts";
import type { Pairs } from "../input/pairs.ts";
import type { Workspace } from "../kernels/kernels.ts";
import { cross } from "../kernels/squares.ts";

/** The covariance of one block, or with no `ddof` its correlation. `undefined` where doubles will not do. */
function ofBlock(
  space: Workspace,
  a: Float64Array,
  b: Float64Array,
  length: number,
  ddof?: number,
): number | undefined {
  const aCenter = centerOf(space, a, length);
  const bCenter = centerOf(space, b, length);
  const aSquares = squaresAround(space, a, length, aCenter);
  const bSquares = squaresAround(space, b, length, bCenter);
  const shared = ifCentered(
    cross(space, a, b, length, aCenter, 1, bCenter, 1),
    length,
    aCenter,
    bCenter,
  );
  if (Number.isNaN(aSquares + bSquares + shared)) return undefined;
  if (ddof !== undefined) return ddof >= 0 && length > ddof ? shared / (length - ddof) : undefined;
  const top = shared * shared;
  const bottom = aSquares * bSquares;
  // Each of the four factors is within 2^-72 of the true one.
  const square = pairOverPair(
    top,
    productError(shared, shared, top),
    bottom,
    productError(aSquares, bSquares, bottom),
    1e-20,
  );
  return square && Math.sign(shared) * Math.min(1, Math.sqrt(square));
}

function ofOnlyBlock(pairs: Pairs, ddof?: number): number | undefined {
  return pairs.startsWithOnlyBlock()
    ? ofBlock(pairs.space, pairs.left, pairs.right, pairs.length, ddof)
    : undefined;
}

function exactCovariance(pairs: Pairs, ddof: number): number | Fault {
  const both = readComoments(pairs);
  const { count } = both.a;
  if (count <= ddof) return tooFewFault("a", ddof, count);
  if (!both.a.finite || !both.b.finite) return NaN;
  return roundQuotient(coscatter(both), BigInt(count) * BigInt(count - ddof));
}

function exactCorrelation(pairs: Pairs): number | undefined {
  const both = readComoments(pairs);
  const { a, b } = both;
  if (a.count === 0) return undefined;
  const spreads = times(scatter(a), scatter(b));
  if (!a.finite || !b.finite || spreads.digits === 0n) return NaN;
  const shared = coscatter(both);
  const size = Math.min(1, rootOfQuotient(...ratio(times(shared, shared), spreads)));
  return shared.digits < 0n ? -size : size;
}

/**
 * The sample covariance, with an error under 1e-15 of `stddev(a) * stddev(b)`.
 *
 * @example
 * covariance([1, 2, 3], [2, 4, 6]); // 2
 */
export const covariance: Pairwise<DdofOption, [OptionOf<"ddof", number>]> =
  /* @__PURE__ */ pairwise("covariance", {
    ownOptions: [DDOF],
    compute(pairs, options) {
      const ddof = options.get(DDOF);
      checkDdof(ddof);
      return ofOnlyBlock(pairs, ddof) ?? exactCovariance(pairs, ddof);
    },
    ofShort: (space, a, b, length, options) => ofBlock(space, a, b, length, options.get(DDOF)),
  });

/**
 * Pearson's correlation, within 2e-15 and never outside -1 to 1. It is NaN where a side is constant.
 *
 * @example
 * correlation([1, 2, 3], [6, 4, 2]); // -1
 */
export const correlation: Pairwise = /* @__PURE__ */ pairwise("correlation", {
  ownOptions: [],
  compute: (pairs) => ofOnlyBlock(pairs) ?? exactCorrelation(pairs),
  ofShort: (space, a, b, length) => ofBlock(space, a, b, length),
});
