import { allocate, Gathering, inputOf, visitBlocks } from "../../input/blocks.ts";
import type { Input } from "../../input/reader.ts";
import { dropNaN } from "../../kernels/js-elementwise.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { copyTo, type Typed } from "../../kernels/typed.ts";
import { quickselect } from "./quickselect.ts";

const MIN_BRACKETED_LENGTH = 2048;
/** Each bracket costs a pass, so for more of them one shared quickselect is faster. */
const MAX_BRACKETS = 8;
/** The bracket's half width, in standard deviations of a median's rank in the sample. */
const MARGIN = 3.5;

export function hasNaN(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (Number.isNaN(values[index])) return true;
  return false;
}

function contains(values: Typed, wanted: number, kernels: Kernels): boolean {
  return values.length > 0 && kernels.indexOf(values, wanted) >= 0;
}

/** Values that are only read. Where `length` is less than theirs, the rest are NaN and do not count. */
export interface Population {
  readonly values: Typed;
  readonly length: number;
}

function inputFrom({ values, length }: Population): Input {
  return { ...inputOf(values), missing: length < values.length ? "skip" : "reject" };
}

function copyOf({ values, length }: Population): Float64Array {
  const copy = copyTo(allocate(values.length), values);
  return length < values.length ? copy.subarray(0, dropNaN(copy)) : copy;
}

/** One value from each of some equal stretches, at an offset that no regular pattern follows. */
export function sampleOf(values: Typed): Float64Array {
  const size = Math.ceil(Math.cbrt(values.length ** 2) / 2);
  const sample = new Float64Array(size);
  const stride = values.length / size;
  let state = 1;
  for (let index = 0; index < size; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    sample[index] =
      values[Math.min(values.length - 1, Math.floor((index + state / 0x100000000) * stride))]!;
  }
  return sample;
}

/** As `selectRanks`, on an array that it may reorder. */
function selectInPlace(values: Float64Array, ranks: readonly number[]): number[] {
  if (hasNaN(values)) return ranks.map(() => NaN);
  quickselect(values, ranks);
  return ranks.map((rank) => values[rank]!);
}

/** Guesses two bounds around neighbouring ranks from a sample, and keeps what lies between them. */
function selectBracketed(
  population: Population,
  ranks: readonly number[],
  kernels: Kernels,
): number[] {
  const { values, length } = population;
  if (length < MIN_BRACKETED_LENGTH) return selectInPlace(copyOf(population), ranks);
  const drawn = sampleOf(values);
  const sample = length < values.length ? drawn.subarray(0, dropNaN(drawn)) : drawn;
  const size = sample.length;
  if (size === 0) return selectInPlace(copyOf(population), ranks);
  const margin = (MARGIN * Math.sqrt(size)) / 2;
  const from = Math.floor((ranks[0]! / length) * size - margin);
  const to = Math.ceil((ranks.at(-1)! / length) * size + margin);
  const bounds = selectInPlace(sample, [Math.max(from, 0), Math.min(to, size - 1)]);
  if (bounds.includes(NaN)) return ranks.map(() => NaN);
  const low = from < 0 ? -Infinity : bounds[0]!;
  const high = to >= size ? Infinity : bounds[1]!;

  const gathering = new Gathering(Math.ceil((1.3 * length * (to - from)) / size));
  let below = 0;
  visitBlocks(inputFrom(population), kernels, (block) => {
    const sifted = kernels.between(block, low, high);
    below += sifted.below;
    gathering.append(sifted.kept);
  });
  const kept = gathering.values();
  const inner = ranks.map((rank) => rank - below);
  if (inner[0]! < 0 || inner.at(-1)! >= kept.length)
    return selectInPlace(copyOf(population), ranks);
  if (low === high) return inner.map(() => (contains(kept, NaN, kernels) ? NaN : low));
  return kept.length > length / 2
    ? selectInPlace(kept, inner)
    : selectBracketed({ values: kept, length: kept.length }, inner, kernels);
}

/** Comparisons cannot tell the zeros apart, so they are put in order afterwards: -0 first. */
function countUnderPositiveZero(values: Typed, kernels: Kernels): number {
  if (!contains(values, -0, kernels)) return 0;
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    count += +(values[index]! < 0 || Object.is(values[index], -0));
  }
  return count;
}

/** The values at the ascending `ranks` of the sorted order, or NaNs if there is a NaN. */
export function selectRanks(
  population: Population,
  ranks: readonly number[],
  kernels: Kernels,
): number[] {
  const { values, length } = population;
  const groups: number[][] = [];
  ranks.forEach((rank, index) => {
    if (index > 0 && rank === ranks[index - 1]! + 1) groups.at(-1)!.push(rank);
    else groups.push([rank]);
  });
  const found =
    groups.length > MAX_BRACKETS || length < MIN_BRACKETED_LENGTH
      ? selectInPlace(copyOf(population), ranks)
      : groups.flatMap((group) => selectBracketed(population, group, kernels));
  if (!found.includes(0)) return found;
  const negatives = countUnderPositiveZero(values, kernels);
  return found.map((value, index) => (value === 0 ? (ranks[index]! < negatives ? -0 : 0) : value));
}
