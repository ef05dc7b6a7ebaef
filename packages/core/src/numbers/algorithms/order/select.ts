import { GrowableBuffer, gather, MIN_GATHERED_LENGTH, readAll } from "../../input/buffer.ts";
import { Column } from "../../input/column.ts";
import { Reader } from "../../input/reader.ts";
import { typedOf } from "../../input/sources.ts";
import { closeGaps, countNumbers } from "../../kernels/elementwise.ts";
import { between, indexOf } from "../../kernels/order.ts";
import type { Typed } from "../../kernels/typed.ts";
import { quickselect } from "./quickselect.ts";

const MIN_BRACKETED_LENGTH = MIN_GATHERED_LENGTH;
/** Each bracket costs a pass, so for more of them one shared quickselect is faster. */
const MAX_BRACKETS = 8;
/** The bracket's half width, in standard deviations of a median's rank in the sample. */
const MARGIN = 3.5;

/** All the values of an input. */
export interface Population {
  readonly values: Typed | Column;
  /** Where a borrowed array has more, the others are NaN and do not count. */
  readonly length: number;
  /** The user's array, pin or column, if the values are borrowed from it. Otherwise they may be reordered. */
  readonly lender: unknown;
}

/** A long typed array or column stays where it is. `undefined` for no values. */
export function readPopulation(reader: Reader): Population | undefined {
  const { sources, skipsMissing } = reader;
  const lender = sources.length === 1 ? sources[0] : undefined;
  const values = lender instanceof Column ? lender : !reader.accessor && typedOf(lender, 0);
  if (!values || values.length < MIN_BRACKETED_LENGTH) {
    const all = readAll(reader);
    return all && { values: all.values, length: all.length, lender: undefined };
  }
  // This pass also finds any value that is to be refused.
  const isRead =
    skipsMissing || (values instanceof Column && !values.chunks.every(({ plain }) => plain));
  let length = 0;
  while (isRead && reader.nextPart())
    length += skipsMissing ? countNumbers(reader.space, reader.values, reader.length) : 0;
  if (!skipsMissing) length = values.length;
  return length > 0 ? { values, length, lender } : undefined;
}

function owning(values: Float64Array, length = values.length): Population {
  return { values, length, lender: undefined };
}

/** For one that is borrowed or long. */
function reread({ values, length, lender }: Population): Reader {
  return new Reader("values", [lender ?? values], length < values.length);
}

function contains(population: Population, wanted: number): boolean {
  const reader = reread(population);
  while (reader.nextPart())
    if (indexOf(reader.space, reader.values, reader.length, wanted) >= 0) return true;
  return false;
}

export function hasNaN(values: Float64Array, length: number): boolean {
  for (let index = 0; index < length; index++) if (Number.isNaN(values[index])) return true;
  return false;
}

/** One value from each of some equal stretches, at an offset that no regular pattern follows. */
export function sampleOf(values: Typed | Column): Float64Array {
  const size = Math.ceil(Math.cbrt(values.length ** 2) / 2);
  const sample = new Float64Array(size);
  const stride = values.length / size;
  let state = 1;
  for (let index = 0; index < size; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    sample[index] = Math.min(values.length - 1, Math.floor((index + state / 0x100000000) * stride));
  }
  if (values instanceof Column) values.lookUp(sample);
  else for (let index = 0; index < size; index++) sample[index] = values[sample[index]!]!;
  return sample;
}

function ascending(ranks: readonly number[]): readonly number[] {
  for (let index = 1; index < ranks.length; index++)
    if (ranks[index]! < ranks[index - 1]!) return [...ranks].sort((a, b) => a - b);
  return ranks;
}

/** As `selectRanks`, but with either zero for a zero. */
function selectInPlace(population: Population, ranks: readonly number[]): number[] {
  const values = population.lender
    ? gather(reread(population))
    : (population.values as Float64Array);
  const isSpoilt = hasNaN(values, population.length);
  if (!isSpoilt) quickselect(values, population.length, ascending(ranks));
  const found: number[] = [];
  for (const rank of ranks) found.push(isSpoilt ? NaN : values[rank]!);
  return found;
}

/** Guesses two bounds around ascending neighbours from a sample, and keeps what lies between them. */
function selectBracketed(population: Population, ranks: readonly number[]): number[] {
  const { values, length } = population;
  if (length < MIN_BRACKETED_LENGTH) return selectInPlace(population, ranks);
  const sample = sampleOf(values);
  const size = length < values.length ? closeGaps(sample, 0, sample.length) : sample.length;
  if (size === 0) return selectInPlace(population, ranks);
  const margin = (MARGIN * Math.sqrt(size)) / 2;
  const from = Math.floor((ranks[0]! / length) * size - margin);
  const to = Math.ceil((ranks.at(-1)! / length) * size + margin);
  const bounds = selectInPlace(owning(sample, size), [Math.max(from, 0), Math.min(to, size - 1)]);
  if (bounds.includes(NaN)) return ranks.map(() => NaN);
  const low = from < 0 ? -Infinity : bounds[0]!;
  const high = to >= size ? Infinity : bounds[1]!;

  const buffer = new GrowableBuffer(Math.ceil((1.3 * length * (to - from)) / size));
  const reader = reread(population);
  let below = 0;
  while (reader.next()) {
    const sifted = between(reader.space, reader.values, reader.length, low, high);
    below += sifted.below;
    buffer.append(reader.space.output, sifted.kept);
  }
  const kept = owning(buffer.contents());
  const inner = ranks.map((rank) => rank - below);
  if (inner[0]! < 0 || inner.at(-1)! >= kept.length) return selectInPlace(population, ranks);
  if (low === high) return new Array(ranks.length).fill(contains(kept, NaN) ? NaN : low);
  return (kept.length > length / 2 ? selectInPlace : selectBracketed)(kept, inner);
}

function selectAmongMany(population: Population, ranks: readonly number[]): number[] {
  const groups: number[][] = [];
  for (const rank of new Set(ascending(ranks))) {
    if (groups.at(-1)?.at(-1) === rank - 1) groups.at(-1)!.push(rank);
    else groups.push([rank]);
  }
  if (groups.length > MAX_BRACKETS) return selectInPlace(population, ranks);
  const found = groups.flatMap((group) => selectBracketed(population, group));
  const byRank = new Map(groups.flat().map((rank, index) => [rank, found[index]!]));
  return ranks.map((rank) => byRank.get(rank)!);
}

function countSigned(values: Float64Array, length: number): number {
  let count = 0;
  for (let index = 0; index < length; index++)
    count += +(values[index]! < 0 || Object.is(values[index], -0));
  return count;
}

/** Comparisons cannot tell the zeros apart, so they are put in order afterwards: -0 first. */
function countUnderPositiveZero(population: Population): number {
  const { values, length, lender } = population;
  if (length >= MIN_BRACKETED_LENGTH && !contains(population, -0)) return 0;
  if (!lender) return countSigned(values as Float64Array, length);
  const reader = reread(population);
  let count = 0;
  while (reader.next()) count += countSigned(reader.values, reader.length);
  return count;
}

/** The values at the `ranks` of the sorted order, or NaNs if there is a NaN. */
export function selectRanks(population: Population, ranks: readonly number[]): number[] {
  const isShort = population.length < MIN_BRACKETED_LENGTH;
  const found = (isShort ? selectInPlace : selectAmongMany)(population, ranks);
  if (!found.includes(0)) return found;
  const negatives = countUnderPositiveZero(population);
  return found.map((value, index) => (value === 0 ? (ranks[index]! < negatives ? -0 : 0) : value));
}
