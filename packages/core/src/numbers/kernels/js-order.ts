import type { Sifted } from "./kernels.ts";

export function indexOf(block: Float64Array, value: number): number {
  for (let index = 0; index < block.length; index++) {
    if (Object.is(block[index], value)) return index;
  }
  return -1;
}

// `min` and `max` make one comparison for most values. NaN fails it too, and a tie passes it,
// so the sign of a zero is settled afterwards.

export function min(block: Float64Array, skipNaN: boolean): number {
  let least = Infinity;
  for (let index = 0; index < block.length; index++) {
    const value = block[index]!;
    if (value >= least) continue;
    if (value < least) least = value;
    else if (!skipNaN) return NaN;
  }
  return least === 0 && indexOf(block, -0) >= 0 ? -0 : least;
}

export function max(block: Float64Array, skipNaN: boolean): number {
  let greatest = -Infinity;
  for (let index = 0; index < block.length; index++) {
    const value = block[index]!;
    if (value <= greatest) continue;
    if (value > greatest) greatest = value;
    else if (!skipNaN) return NaN;
  }
  return greatest === 0 && indexOf(block, 0) >= 0 ? 0 : greatest;
}

export function between(
  block: Float64Array,
  low: number,
  high: number,
  output: Float64Array,
): Sifted {
  let below = 0;
  let kept = 0;
  // No branches: on unsorted data half of them would be mispredicted.
  for (let index = 0; index < block.length; index++) {
    const value = block[index]!;
    const isBelow = +(value < low);
    output[kept] = value;
    below += isBelow;
    kept += 1 - isBelow - +(value > high);
  }
  return { below, kept: output.subarray(0, kept) };
}

/** The bin of a value that is within the edges. */
function searchBin(edges: Float64Array, value: number): number {
  let [low, high] = [0, edges.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (value < edges[middle]!) high = middle - 1;
    else low = middle;
  }
  return low;
}

export function tally(block: Float64Array, edges: Float64Array, counts: Float64Array): void {
  const lastBin = counts.length - 1;
  const first = edges[0]!;
  const last = edges[counts.length]!;
  const binsPerUnit = counts.length / (last - first);
  for (let index = 0; index < block.length; index++) {
    const value = block[index]!;
    if (!(value >= first && value <= last)) continue;
    // Only an estimate: the edges decide.
    let bin = Math.min(lastBin, (value - first) * binsPerUnit) | 0;
    if (!(value >= edges[bin]! && value < edges[bin + 1]!)) bin = searchBin(edges, value);
    counts[bin]!++;
  }
}
