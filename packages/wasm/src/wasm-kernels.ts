import {
  BLOCK_LENGTH,
  copyTo,
  type ExactSum,
  findInBlocks,
  horner,
  isDoubles,
  type Kernels,
  type Kind,
  LIMB_COUNT,
  partOf,
  someBlock,
  type Typed,
  tally,
} from "./core.ts";
import type { Instance } from "./instance.ts";
import { createWidth, type Width } from "./widths.ts";

/** Edges and counts are copied for each block, which pays only while they are few. */
const MAX_COPIED_BINS = 1024;
const SIDES = { min: 1, max: 2, both: 3 };

export function createWasmKernels(instance: Instance): Kernels {
  const { exports: wasm, staging, output, inbox } = instance;
  const { buffer, byteOffset: out } = output;
  // Past the block, because `sum` may be reading one that `multiply` has put in the output.
  const parts = output.subarray(BLOCK_LENGTH);
  const partsAt = parts.byteOffset;
  const limbs = parts.subarray(1, 1 + LIMB_COUNT);
  const blockCounts = new Uint32Array(buffer, out, MAX_COPIED_BINS);
  // Only `dot` reads into the second area, so it is free for a kernel's other input.
  const table = staging[1];

  const widths = new Map<string, Width>();
  function widthOf(values: Typed): Width {
    const kind = values[Symbol.toStringTag];
    return widths.get(kind) ?? widths.set(kind, createWidth(instance, kind as Kind)).get(kind)!;
  }

  /** The address of `length` values from `start`: where they lie, or else of their copy in `copy`. */
  function addressOf(values: Typed, start: number, length: number, copy: Typed | false): number {
    if (!copy) return values.byteOffset + start * values.BYTES_PER_ELEMENT;
    copy.set(partOf(values, start, length));
    return copy.byteOffset;
  }

  function inStretches(
    values: Typed,
    width: Width,
    mustCopy: boolean,
    visit: (address: number, length: number) => void,
  ): void {
    const copy = (mustCopy || values.buffer !== buffer) && width.inboxes[0];
    const step = Math.min(width.limit, copy ? copy.length : Infinity);
    for (let start = 0; start < values.length; start += step) {
      const length = Math.min(step, values.length - start);
      visit(addressOf(values, start, length, copy), length);
    }
  }

  function addParts(count: number, total: ExactSum): void {
    for (let index = 0; index < count; index++) total.add(parts[index]!);
    if (count > 0) return;
    total.spill(parts[0]!);
    total.addLimbs(limbs);
  }

  const load = (block: Typed, area: Float64Array) =>
    block.buffer === buffer && isDoubles(block) ? block : copyTo(area, block);

  function tallyWith(
    kernel: (bins: number) => void,
    edges: Float64Array,
    counts: Float64Array,
  ): void {
    const bins = counts.length;
    table.set(edges);
    blockCounts.fill(0, 0, bins);
    kernel(bins);
    for (let bin = 0; bin < bins; bin++) counts[bin]! += blockCounts[bin]!;
  }

  return {
    staging,
    load,
    dropNaN: (block) => wasm.drop_nan(block.byteOffset, block.length),
    countNumbers(values) {
      const width = widthOf(values);
      const { float } = width;
      if (!float) return values.length;
      let count = 0;
      inStretches(values, width, true, (address, length) => {
        count += float.blank_nan(address, length);
      });
      return count;
    },
    sum(values, total, skipNaN) {
      const width = widthOf(values);
      const { sum, float } = width;
      const blank = skipNaN ? float?.blank_nan : undefined;
      let count = 0;
      inStretches(values, width, !!blank, (address, length) => {
        count += blank ? blank(address, length) : length;
        const result = sum(address, length, partsAt, out);
        if (float) addParts(result, total);
        else total.add(result);
      });
      return count;
    },
    dot(a, b, total, skipNaN) {
      const { float, inboxes } = widthOf(a);
      const [first, second] = [
        a.buffer !== buffer && inboxes[0],
        b.buffer !== buffer && inboxes[1],
      ];
      const step = inboxes[0].length;
      let count = 0;
      for (let start = 0; start < a.length; start += step) {
        const length = Math.min(step, a.length - start);
        const left = addressOf(a, start, length, first);
        const right = addressOf(b, start, length, second);
        count += skipNaN ? float!.multiply(left, right, length, out) : length;
        addParts(
          skipNaN
            ? wasm.sum_f64(out, length, partsAt)
            : float!.dot(left, right, length, partsAt, out),
          total,
        );
      }
      return count;
    },
    extend(values, extent, sides, skipNaN) {
      const width = widthOf(values);
      inStretches(values, width, false, (address, length) => {
        width.extent(address, length, partsAt, SIDES[sides], +skipNaN);
        extent.include(parts[0]!, parts[1]!);
      });
    },
    indexOf: (values, value) =>
      findInBlocks(values, (block) =>
        wasm.index_of(load(block, inbox).byteOffset, block.length, value),
      ),
    squares: (block, center, scale) => wasm.squares(block.byteOffset, block.length, center, scale),
    squaresAndExtent(block, center, extent) {
      const squares = wasm.squares_and_extent(block.byteOffset, block.length, center, partsAt);
      extent.include(parts[0]!, parts[1]!);
      return squares;
    },
    cross: (a, b) =>
      wasm.cross(
        a.block.byteOffset,
        b.block.byteOffset,
        a.block.length,
        a.center,
        a.scale,
        b.center,
        b.scale,
      ),
    productErrors: (a, b) =>
      wasm.product_errors(a.byteOffset, b.byteOffset, a.length, out)
        ? output.subarray(0, a.length)
        : undefined,
    sumDecimals(block, scale, total) {
      const count = wasm.sum_decimals(block.byteOffset, block.length, scale, partsAt);
      if (count > 0) addParts(2, total);
      return count;
    },
    between(block, low, high) {
      const counts = wasm.between(block.byteOffset, block.length, low, high, out);
      return { below: counts >>> 16, kept: output.subarray(0, counts & 0xffff) };
    },
    tally(values, edges, counts) {
      const isCopied = counts.length <= Math.min(MAX_COPIED_BINS, values.length / 8);
      const lowest = values[Symbol.toStringTag] === "Int8Array" ? -128 : 0;
      const bytes = new Uint8Array(buffer, inbox.byteOffset, inbox.byteLength);
      if (isCopied && values.BYTES_PER_ELEMENT === 1) {
        for (let start = 0; start < values.length; start += bytes.length) {
          const length = Math.min(bytes.length, values.length - start);
          const address = addressOf(
            values,
            start,
            length,
            values.buffer !== buffer && (bytes as unknown as Typed),
          );
          tallyWith(
            (bins) => wasm.tally_bytes(address, length, lowest, table.byteOffset, bins, out),
            edges,
            counts,
          );
        }
        return;
      }
      someBlock(values, (part) => {
        const block = load(part, inbox);
        if (!isCopied) return tally(block, edges, counts);
        return tallyWith(
          (bins) => wasm.tally(block.byteOffset, block.length, table.byteOffset, bins, out),
          edges,
          counts,
        );
      });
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
