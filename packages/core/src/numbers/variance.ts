import type { Fault } from "../binding/fault.ts";
import type { Steps } from "../functions/fn.ts";
import { t } from "../types/t.ts";
import { shortSumOver } from "./exact/short-sum.ts";
import type { Input } from "./input/block-reader.ts";
import { forEachBlock } from "./input/blocks.ts";
import { emptyFault, rangeFault, reduction } from "./input/declare.ts";
import { shortCopy } from "./input/short.ts";
import { squares } from "./kernels/js-squares.ts";
import { sumSquares } from "./moments/block-squares.ts";
import {
  type BlockMoments,
  dispersion,
  measureBlock,
  mergeMoments,
  NO_MOMENTS,
  quickDispersion,
  toMoments,
} from "./moments/moments.ts";
import type { OptionOf, Reduction } from "./static.ts";

type Dispersion = Reduction<
  number,
  {
    /** The divisor is `count - ddof`: 1 for a sample, which is the default, and 0 for a population. */
    readonly ddof?: number | undefined;
  },
  [OptionOf<"ddof", number>]
>;

function addOptions(signature: Steps): Steps {
  return signature.option("ddof", t.int, { default: 1, doc: "The divisor is count - ddof" });
}

function compute(input: Input, ddof: number, isRoot: boolean): number | Fault {
  if (ddof < 0) throw rangeFault("ddof", `must not be negative, got ${ddof}`);
  let earlier = NO_MOMENTS;
  let last: BlockMoments | undefined;
  const count = forEachBlock(input, (block, kernels) => {
    if (last) earlier = mergeMoments(earlier, toMoments(last));
    last = measureBlock(block, kernels);
  });
  if (!last || count <= ddof) {
    return emptyFault(
      "values",
      `with ddof ${ddof} it needs at least ${ddof + 1} values, got ${count}`,
    );
  }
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
  addOptions,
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
  addOptions,
  compute: (input, { ddof }: { ddof: number }) => compute(input, ddof, true),
  ofShortArray: (array) => ofShortArray(array, true),
});
