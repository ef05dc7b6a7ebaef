import type { Fault } from "../../faults/fault.ts";
import { checkDdof, tooFewFault } from "../algorithms/moments/ddof.ts";
import { dispersion, readMoments } from "../algorithms/moments/moments.ts";
import { centerOf, squaresAround } from "../algorithms/moments/only-block.ts";
import { reduction } from "../declare/families.ts";
import { DDOF } from "../declare/parameters.ts";
import type { DdofOption, OptionOf, Reduction } from "../declare/type-level.ts";
import type { Reader } from "../input/reader.ts";
import type { Workspace } from "../kernels/kernels.ts";

type Dispersion = Reduction<number, DdofOption, [OptionOf<"ddof", number>]>;

function ofBlock(
  space: Workspace,
  block: Float64Array,
  length: number,
  ddof: number,
  isRoot: boolean,
): number | undefined {
  const squares = squaresAround(space, block, length, centerOf(space, block, length));
  if (Number.isNaN(squares) || ddof < 0 || length <= ddof) return undefined;
  return isRoot ? Math.sqrt(squares / (length - ddof)) : squares / (length - ddof);
}

function ofBlocks(reader: Reader, ddof: number, isRoot: boolean): number | Fault {
  const moments = readMoments(reader);
  return moments.count > ddof
    ? dispersion(moments, ddof, isRoot)
    : tooFewFault("values", ddof, moments.count);
}

function declareDispersion(name: string, isRoot: boolean): Dispersion {
  return reduction(name, {
    ownOptions: [DDOF],
    compute(reader, options) {
      const ddof = options.get(DDOF);
      checkDdof(ddof);
      const quick = reader.startsWithOnlyBlock()
        ? ofBlock(reader.space, reader.values, reader.length, ddof, isRoot)
        : undefined;
      return quick ?? ofBlocks(reader, ddof, isRoot);
    },
    ofShort: (space, block, length, options) =>
      ofBlock(space, block, length, options.get(DDOF), isRoot),
  });
}

/**
 * The sample variance, with a relative error under 1e-15. It is exactly 0 for constant data.
 *
 * @example
 * variance([2, 4, 6], { ddof: 0 });
 */
export const variance: Dispersion = /* @__PURE__ */ declareDispersion("variance", false);

/**
 * The sample standard deviation, with a relative error under 1e-15 and no overflow on the way.
 *
 * @example
 * stddev(2, 4, 6); // 2
 */
export const stddev: Dispersion = /* @__PURE__ */ declareDispersion("stddev", true);
