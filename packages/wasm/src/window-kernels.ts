import type { Kernels } from "./core.ts";
import type { Instance } from "./instance.ts";

type WindowKernels = Pick<Kernels, "countWindows" | "runSums" | "slideExtremes" | "slideVariances">;

export function createWindowKernels(instance: Instance): WindowKernels {
  // The inbox takes a kernel's settings, in the order of their fields in Rust.
  const { exports: wasm, inbox, scratch } = instance;
  const areas = instance.staging[0].byteOffset;
  const settings = inbox.byteOffset;
  return {
    countWindows: (length, before, { count, fewest, most, divisor }) =>
      wasm.count_windows(areas, length, count, before, fewest, most, divisor),
    runSums(start, end, grids) {
      const { high, low, bound, coarse, fine, quotients, top, topLow, doubt } = grids;
      inbox.set([high, low, bound, coarse, fine, quotients, top, topLow, doubt]);
      const count = wasm.run_sums(areas, start, end, settings, scratch);
      grids.high = inbox[0]!;
      grids.low = inbox[1]!;
      return start + count;
    },
    slideExtremes: (length, chunk, sign, middle) =>
      wasm.slide_extremes(areas, length, chunk, sign, middle, scratch),
    slideVariances(length, chunk, { ddof, isRoot, scale, anchor, middle }) {
      inbox.set([ddof, +isRoot, scale, anchor, ...middle]);
      wasm.slide_variances(areas, length, chunk, settings, scratch);
    },
  };
}
