import type { Fault } from "../../binding/fault.ts";
import { type Comoments, coscatter, readComoments } from "../algorithms/moments/comoments.ts";
import { checkDdof, type DdofOption, tooFewFault, withDdof } from "../algorithms/moments/ddof.ts";
import { scatter } from "../algorithms/moments/moments.ts";
import { ratio, rootOfQuotient, roundQuotient, times } from "../arithmetic/dyadic.ts";
import {
  emptyFault,
  implementNumeric,
  type PairArgs,
  takingPair,
  toInput,
  withDefault,
  withSkipMissing,
} from "../declare/define.ts";
import type { OptionOf } from "../declare/type-level.ts";
import type { Pairwise } from "../declare/type-level-pairs.ts";

function read({ a, b, skipMissing }: PairArgs): Comoments {
  return readComoments(toInput([a], skipMissing, "a"), toInput([b], skipMissing, "b"));
}

function computeCovariance(args: PairArgs & { ddof: number }): number | Fault {
  const { ddof } = args;
  checkDdof(ddof);
  const both = read(args);
  const { count } = both.a;
  if (count <= ddof) return tooFewFault("a", ddof, count);
  if (!both.a.finite || !both.b.finite) return NaN;
  return roundQuotient(coscatter(both), BigInt(count) * BigInt(count - ddof));
}

function computeCorrelation(args: PairArgs): number | Fault {
  const both = read(args);
  const { a, b } = both;
  if (a.count === 0) return emptyFault("a");
  const spreads = times(scatter(a), scatter(b));
  if (!a.finite || !b.finite || spreads.digits === 0n) return NaN;
  const shared = coscatter(both);
  const size = Math.min(1, rootOfQuotient(...ratio(times(shared, shared), spreads)));
  return shared.digits < 0n ? -size : size;
}

function declareCovariance(): Pairwise<DdofOption, [OptionOf<"ddof", number>]> {
  return implementNumeric(
    withDefault(withSkipMissing(withDdof(takingPair("covariance")))),
    computeCovariance,
  );
}

function declareCorrelation(): Pairwise {
  return implementNumeric(
    withDefault(withSkipMissing(takingPair("correlation"))),
    computeCorrelation,
  );
}

/**
 * The sample covariance, with an error under 1e-15 of `stddev(a) * stddev(b)`.
 *
 * @example
 * covariance([1, 2, 3], [2, 4, 6]); // 2
 */
export const covariance: Pairwise<DdofOption, [OptionOf<"ddof", number>]> =
  /* @__PURE__ */ declareCovariance();

/**
 * Pearson's correlation, within 2e-15 and never outside -1 to 1. It is NaN where a side is constant.
 *
 * @example
 * correlation([1, 2, 3], [6, 4, 2]); // -1
 */
export const correlation: Pairwise = /* @__PURE__ */ declareCorrelation();
