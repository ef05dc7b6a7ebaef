import type { Extent, Sides, Sifted, Workspace } from "./kernels.ts";
import { BLOCK_LENGTH, partOf, type Typed, widen } from "./typed.ts";

/** As `indexOf`, in any array of doubles. */
export function findValue(block: Float64Array, length: number, value: number): number {
  for (let index = 0; index < length; index++) {
    const own = block[index]!;
    // `Object.is` is a call, so it is asked only where it may hold.
    if (!(own < value || own > value) && Object.is(own, value)) return index;
  }
  return -1;
}

/** The first index at which `Object.is` holds, or -1. */
export function indexOf(
  { kernels, output }: Workspace,
  part: Typed,
  length: number,
  value: number,
): number {
  return kernels
    ? kernels.indexOf(part, length, value)
    : findValue(widen(part, output), length, value);
}

// The next two make one comparison for most values. NaN fails it too, and a tie passes it,
// so the sign of a zero is found afterwards.

export function leastOf(block: Float64Array, length: number, skipNaN: boolean): number {
  let least = Infinity;
  for (let index = 0; index < length; index++) {
    const value = block[index]!;
    if (value >= least) continue;
    if (value < least) least = value;
    else if (!skipNaN) return NaN;
  }
  return least === 0 && findValue(block, length, -0) >= 0 ? -0 : least;
}

export function greatestOf(block: Float64Array, length: number, skipNaN: boolean): number {
  let greatest = -Infinity;
  for (let index = 0; index < length; index++) {
    const value = block[index]!;
    if (value <= greatest) continue;
    if (value > greatest) greatest = value;
    else if (!skipNaN) return NaN;
  }
  return greatest === 0 && findValue(block, length, 0) >= 0 ? 0 : greatest;
}

export function extend(
  { kernels, output }: Workspace,
  part: Typed,
  length: number,
  extent: Extent,
  sides: Sides,
  skipNaN: boolean,
): void {
  if (kernels) {
    kernels.extend(part, length, extent, sides, skipNaN);
    return;
  }
  const block = widen(part, output);
  extent.include(
    sides === "max" ? 0 : leastOf(block, length, skipNaN),
    sides === "min" ? 0 : greatestOf(block, length, skipNaN),
  );
}

/** Counts the values under `low`, and writes the others unless they are over `high`. NaN is kept. */
export function between(
  { kernels, output }: Workspace,
  block: Float64Array,
  length: number,
  low: number,
  high: number,
): Sifted {
  if (kernels) return kernels.between(block, length, low, high);
  let below = 0;
  let kept = 0;
  // No branches: on unsorted data half of them would be mispredicted.
  for (let index = 0; index < length; index++) {
    const value = block[index]!;
    const isBelow = +(value < low);
    output[kept] = value;
    below += isBelow;
    kept += 1 - isBelow - +(value > high);
  }
  return { below, kept };
}

/** The bin of a value that is within the edges. */
function searchBin(edges: readonly number[], value: number): number {
  let low = 0;
  let high = edges.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (value < edges[middle]!) high = middle - 1;
    else low = middle;
  }
  return low;
}

/** Adds to the count of each value's bin. `edges` increase strictly; the last bin is closed. */
export function tally(
  { kernels, output }: Workspace,
  part: Typed,
  length: number,
  edges: readonly number[],
  counts: number[],
): void {
  if (kernels?.tally(part, length, edges, counts)) return;
  if (part.BYTES_PER_ELEMENT === 1 && length > 1024) {
    tallyBytes(part, length, edges, counts);
    return;
  }
  // A part for the kernels may be longer than the output.
  for (let start = 0; start < length; start += BLOCK_LENGTH) {
    const size = Math.min(BLOCK_LENGTH, length - start);
    tallyBlock(
      widen(size < length ? partOf(part, start, size) : part, output),
      size,
      edges,
      counts,
    );
  }
}

/** Each of the 256 values is counted, and only then given its bin. */
function tallyBytes(part: Typed, length: number, edges: readonly number[], counts: number[]): void {
  const bytes = new Uint8Array(part.buffer, part.byteOffset, length);
  const byByte = new Uint32Array(256);
  for (let index = 0; index < length; index++) byByte[bytes[index]!]!++;
  const isSigned = part[Symbol.toStringTag] === "Int8Array";
  byByte.forEach((count, byte) => {
    const value = isSigned ? (byte << 24) >> 24 : byte;
    if (value >= edges[0]! && value <= edges.at(-1)!) counts[searchBin(edges, value)]! += count;
  });
}

function tallyBlock(
  block: Float64Array,
  length: number,
  edges: readonly number[],
  counts: number[],
): void {
  const lastBin = counts.length - 1;
  const first = edges[0]!;
  const last = edges[counts.length]!;
  const binsPerUnit = counts.length / (last - first);
  for (let index = 0; index < length; index++) {
    const value = block[index]!;
    if (!(value >= first && value <= last)) continue;
    // Only an estimate: the edges decide.
    let bin = Math.min(lastBin, (value - first) * binsPerUnit) | 0;
    if (!(value >= edges[bin]! && value < edges[bin + 1]!)) bin = searchBin(edges, value);
    counts[bin]!++;
  }
}
