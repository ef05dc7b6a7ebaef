import { BLOCK_LENGTH, horner, type Kernels, LIMB_COUNT, tally } from "./core.ts";
import type { Instance } from "./instance.ts";

/** Edges and counts are copied for each block, which pays only while they are few. */
const MAX_COPIED_BINS = 1024;

export function createWasmKernels({ exports: wasm, staging, output }: Instance): Kernels {
  const { buffer } = output;
  const out = output.byteOffset;
  // Past the block, because `sum` may be reading one that `multiply` has put in the output.
  const parts = output.subarray(BLOCK_LENGTH);
  const limbs = parts.subarray(1, 1 + LIMB_COUNT);
  const blockCounts = new Uint32Array(buffer, out, MAX_COPIED_BINS);
  // Only `dot` reads into the second area, so it is free for a kernel's other input.
  const table = staging[1];

  return {
    staging,
    load(values, area) {
      if (values.buffer === buffer) return values;
      area.set(values);
      return area.subarray(0, values.length);
    },
    dropNaN: (block) => wasm.drop_nan(block.byteOffset, block.length),
    sum(block, total) {
      const count = wasm.sum(block.byteOffset, block.length, parts.byteOffset);
      for (let index = 0; index < count; index++) total.add(parts[index]!);
      if (count > 0) return;
      total.spill(parts[0]!);
      total.limbs().addLimbs(limbs);
    },
    min: (block, skipNaN) => wasm.min(block.byteOffset, block.length, +skipNaN),
    max: (block, skipNaN) => wasm.max(block.byteOffset, block.length, +skipNaN),
    indexOf: (block, value) => wasm.index_of(block.byteOffset, block.length, value),
    squares: (block, center, scale) => wasm.squares(block.byteOffset, block.length, center, scale),
    multiply: (a, b, skipNaN) =>
      output.subarray(0, wasm.multiply(a.byteOffset, b.byteOffset, a.length, +skipNaN, out)),
    between(block, low, high) {
      const counts = wasm.between(block.byteOffset, block.length, low, high, out);
      return { below: counts >>> 16, kept: output.subarray(0, counts & 0xffff) };
    },
    tally(block, edges, counts) {
      const bins = counts.length;
      if (bins > Math.min(MAX_COPIED_BINS, block.length / 8)) return tally(block, edges, counts);
      table.set(edges);
      blockCounts.fill(0, 0, bins);
      wasm.tally(block.byteOffset, block.length, table.byteOffset, bins, out);
      for (let bin = 0; bin < bins; bin++) counts[bin]! += blockCounts[bin]!;
    },
    horner(block, coefficients) {
      const degree = coefficients.length - 1;
      if (degree === 0 || degree >= table.length) return horner(block, coefficients, output);
      table.set(coefficients);
      wasm.horner(block.byteOffset, block.length, table.byteOffset, degree, out);
      return output.subarray(0, block.length);
    },
  };
}
