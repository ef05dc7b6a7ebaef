import type { Fault } from "../../binding/fault.ts";
import { sumSquares } from "../algorithms/moments/block-squares.ts";
import { checkDdof, type DdofOption, tooFewFault, withDdof } from "../algorithms/moments/ddof.ts";
import {
  type BlockMoments,
  dispersion,
  measureBlock,
  mergeMoments,
  NO_MOMENTS,
  quickDispersion,
  toMoments,
} from "../algorithms/moments/moments.ts";
import { shortSumOver } from "../arithmetic/short-sum.ts";
import { reduction } from "../declare/define.ts";
import type { OptionOf, Reduction } from "../declare/type-level.ts";
import { forEachBlock } from "../input/blocks.ts";
import type { Input } from "../input/reader.ts";
import { shortCopy } from "../input/short.ts";
import { squares } from "../kernels/js-squares.ts";

type Dispersion = Reduction<number, DdofOption, [OptionOf<"ddof", number>]>;

function compute(input: Input, ddof: number, isRoot: boolean): number | Fault {
  checkDdof(ddof);
  let earlier = NO_MOMENTS;
  let last: BlockMoments | undefined;
  const count = forEachBlock(input, (block, kernels) => {
    if (last) earlier = mergeMoments(earlier, toMoments(last));
    last = measureBlock(block, kernels);
  });
  if (!last || count <= ddof) return tooFewFault("values", ddof, count);
  const quick = earlier.count === 0 ? quickDispersion(last, ddof, isRoot) : undefined;
  return quick ?? dispersion(mergeMoments(earlier, toMoments(last)), ddof, isRoot);
}

const JS_SQUARES = { squares };

function ofShortArray(array: readonly unknown[], isRoot: boolean): number | undefined {
  const count = array.length;
  const center = count > 1 ? shortSumOver(array, count) : undefined;
  const block = center === undefined ? undefined : shortCopy(array);
  return (
    block &&
    quickDispersion(
      { count, center: center!, squares: sumSquares(block, center!, JS_SQUARES) },
      1,
      isRoot,
    )
  );
}

/**
 * The sample variance, with a relative error under 1e-15. It is exactly 0 for constant data.
 *
 * @example
 * variance([2, 4, 6], { ddof: 0 });
 */
export const variance: Dispersion = /* @__PURE__ */ reduction("variance", {
  addOptions: withDdof,
  compute: (input, { ddof }: { ddof: number }) => compute(input, ddof, false),
  ofShortArray: (array) => ofShortArray(array, false),
});

/**
 * The sample standard deviation, with a relative error under 1e-15 and no overflow on the way.
 *
 * @example
 * stddev(2, 4, 6); // 2
 */
export const stddev: Dispersion = /* @__PURE__ */ reduction("stddev", {
  addOptions: withDdof,
  compute: (input, { ddof }: { ddof: number }) => compute(input, ddof, true),
  ofShortArray: (array) => ofShortArray(array, true),
});
