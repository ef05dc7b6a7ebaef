import { createColumnKernels } from "./column-kernels.ts";
import {
  BLOCK_LENGTH,
  type ExactSum,
  isDoubles,
  type Kernels,
  type Kind,
  LIMB_COUNT,
  partOf,
  type Typed,
  type Workspace,
} from "./core.ts";
import type { Instance } from "./instance.ts";
import { createWidth, type Width } from "./widths.ts";
import { createWindowKernels } from "./window-kernels.ts";

/** Edges and counts are copied for each block, which pays only while they are few. */
const MAX_COPIED_BINS = 1024;

function createKernels(instance: Instance, holdsPins: boolean): Kernels {
  const { exports: wasm, staging, output, divisors, inbox } = instance;
  const { buffer, byteOffset: out } = output;
  // Past the block, because `sum` may be reading one that `multiply` has put in the output.
  const parts = output.subarray(BLOCK_LENGTH);
  const partsAt = parts.byteOffset;
  const limbs = parts.subarray(1, 1 + LIMB_COUNT);
  const blockCounts = new Uint32Array(buffer, out, MAX_COPIED_BINS);
  const bytes = new Uint8Array(buffer, inbox.byteOffset, inbox.byteLength) as unknown as Typed;
  // Only pairs are read into the second area, so it is free for a kernel's other input.
  const table = staging[1];

  const doubles = createWidth(instance, "Float64Array");
  const widths = new Map<string, Width>();
  function widthOf(part: Typed): Width {
    if (isDoubles(part)) return doubles;
    const kind = part[Symbol.toStringTag];
    return widths.get(kind) ?? widths.set(kind, createWidth(instance, kind as Kind)).get(kind)!;
  }

  /** Asking an array for its buffer is slow, so that comes last. */
  function isResident(part: Typed): boolean {
    const isArea = part === staging[0] || part === table || part === output;
    return isArea || (holdsPins && part.buffer === buffer);
  }

  /** The address of `length` values from `start`: where they lie, or else of their copy in `copy`. */
  function addressOf(part: Typed, start: number, length: number, copy: Typed | false): number {
    if (!copy) return part.byteOffset + start * part.BYTES_PER_ELEMENT;
    copy.set(partOf(part, start, length));
    return copy.byteOffset;
  }

  /** As `addressOf`, for up to a block, as doubles. */
  function doublesAt(part: Typed, start: number, length: number): number {
    return addressOf(part, start, length, !(isDoubles(part) && isResident(part)) && inbox);
  }

  function addParts(count: number, total: ExactSum): void {
    if (count === 2) total.addPair(parts[0]!, parts[1]!);
    else for (let index = 0; index < count; index++) total.add(parts[index]!);
    if (count > 0) return;
    total.spill().add(parts[0]!);
    total.spill().addLimbs(limbs);
  }

  return {
    ...createColumnKernels(instance),
    ...createWindowKernels(instance),
    load(block, area) {
      if (isResident(block)) return block;
      area.set(block);
      return area;
    },
    dropNaN: (area, start, end) => start + wasm.drop_nan(area.byteOffset + 8 * start, end - start),
    wholePairs: (a, b, length) =>
      wasm.whole_pairs(a.byteOffset, b.byteOffset, length, out, divisors.byteOffset),
    countNumbers(part, length) {
      const { float, inboxes } = widthOf(part);
      if (!float) return length;
      const step = inboxes[0].length;
      let count = 0;
      for (let start = 0; start < length; start += step) {
        const size = Math.min(step, length - start);
        count += float.blank_nan(addressOf(part, start, size, inboxes[0]), size);
      }
      return count;
    },
    addValues(part, length, total, skipNaN) {
      const { sum, float, inboxes, limit } = widthOf(part);
      const blank = skipNaN && float?.blank_nan;
      const copy = (blank ? part !== staging[0] : !isResident(part)) && inboxes[0];
      const step = copy ? Math.min(limit, copy.length) : limit;
      let count = 0;
      for (let start = 0; start < length; start += step) {
        const size = Math.min(step, length - start);
        const address = addressOf(part, start, size, copy);
        count += blank ? blank(address, size) : size;
        const result = sum(address, size, partsAt, out);
        if (float) addParts(result, total);
        else total.add(result);
      }
      return count;
    },
    addProducts(a, b, length, total, skipNaN) {
      const { float, inboxes } = widthOf(a);
      const step = inboxes[0].length;
      let count = 0;
      for (let start = 0; start < length; start += step) {
        const size = Math.min(step, length - start);
        const left = addressOf(a, start, size, !isResident(a) && inboxes[0]);
        const right = addressOf(b, start, size, !isResident(b) && inboxes[1]);
        count += skipNaN ? float!.multiply(left, right, size, out) : size;
        addParts(
          skipNaN ? wasm.sum_f64(out, size, partsAt) : float!.dot(left, right, size, partsAt, out),
          total,
        );
      }
      return count;
    },
    extend(part, length, extent, sides, skipNaN) {
      const width = widthOf(part);
      const copy = !isResident(part) && width.inboxes[0];
      const step = copy ? Math.min(width.limit, copy.length) : width.limit;
      const mask = sides === "min" ? 1 : sides === "max" ? 2 : 3;
      for (let start = 0; start < length; start += step) {
        const size = Math.min(step, length - start);
        width.extent(addressOf(part, start, size, copy), size, partsAt, mask, +skipNaN);
        extent.include(parts[0]!, parts[1]!);
      }
    },
    indexOf(part, length, value) {
      for (let start = 0; start < length; start += BLOCK_LENGTH) {
        const size = Math.min(BLOCK_LENGTH, length - start);
        const index = wasm.index_of(doublesAt(part, start, size), size, value);
        if (index >= 0) return start + index;
      }
      return -1;
    },
    squares: (block, length, center, scale) =>
      wasm.squares(block.byteOffset, length, center, scale),
    squaresAndExtent(block, length, center, extent) {
      const squares = wasm.squares_and_extent(block.byteOffset, length, center, partsAt);
      extent.include(parts[0]!, parts[1]!);
      return squares;
    },
    cross: (a, b, length, aCenter, aScale, bCenter, bScale) =>
      wasm.cross(a.byteOffset, b.byteOffset, length, aCenter, aScale, bCenter, bScale),
    productErrors: (a, b, length) => !!wasm.product_errors(a.byteOffset, b.byteOffset, length, out),
    addDecimals(block, length, scale, total) {
      const count = wasm.sum_decimals(block.byteOffset, length, scale, partsAt);
      if (count > 0) addParts(2, total);
      return count;
    },
    between(block, length, low, high) {
      const counts = wasm.between(block.byteOffset, length, low, high, out);
      return { below: counts >>> 16, kept: counts & 0xffff };
    },
    tally(part, length, edges, counts) {
      const bins = counts.length;
      if (bins > Math.min(MAX_COPIED_BINS, length / 8)) return false;
      const isBytes = part.BYTES_PER_ELEMENT === 1;
      const step = isBytes ? bytes.length : BLOCK_LENGTH;
      table.set(edges);
      for (let start = 0; start < length; start += step) {
        const size = Math.min(step, length - start);
        blockCounts.fill(0, 0, bins);
        if (isBytes) {
          const lowest = part[Symbol.toStringTag] === "Int8Array" ? -128 : 0;
          const address = addressOf(part, start, size, !isResident(part) && bytes);
          wasm.tally_bytes(address, size, lowest, table.byteOffset, bins, out);
        } else wasm.tally(doublesAt(part, start, size), size, table.byteOffset, bins, out);
        for (let bin = 0; bin < bins; bin++) counts[bin]! += blockCounts[bin]!;
      }
      return true;
    },
    horner(block, length, coefficients) {
      const degree = coefficients.length - 1;
      if (degree === 0 || degree >= table.length) return false;
      table.set(coefficients);
      wasm.horner(block.byteOffset, length, table.byteOffset, degree, out);
      return true;
    },
  };
}

export function createWorkspace(instance: Instance, holdsPins: boolean): Workspace {
  const { staging, output, divisors } = instance;
  return { staging, output, divisors, kernels: createKernels(instance, holdsPins) };
}
