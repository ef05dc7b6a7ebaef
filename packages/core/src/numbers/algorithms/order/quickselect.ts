const SORT_BELOW = 8;

function medianOfThree(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

function insertionSort(values: Float64Array, first: number, last: number): void {
  for (let index = first + 1; index <= last; index++) {
    const value = values[index]!;
    let place = index;
    for (; place > first && values[place - 1]! > value; place--) values[place] = values[place - 1]!;
    values[place] = value;
  }
}

/** Moves the values under `pivot` to the front, and gives where the others begin. */
function partition(values: Float64Array, first: number, last: number, pivot: number): number {
  let boundary = first;
  // It always swaps, which is faster than a branch that cannot be predicted.
  for (let index = first; index <= last; index++) {
    const value = values[index]!;
    values[index] = values[boundary]!;
    values[boundary] = value;
    boundary += +(value < pivot);
  }
  return boundary;
}

/** As `partition`, for the values that equal the least one. */
function gatherEqual(values: Float64Array, first: number, last: number, least: number): number {
  let boundary = first;
  for (let index = first; index <= last; index++) {
    const value = values[index]!;
    values[index] = values[boundary]!;
    values[boundary] = value;
    boundary += +(value === least);
  }
  return boundary;
}

/** Places the ranks that lie from `first` to `last`. `rank` is the index of the first of them. */
function place(
  values: Float64Array,
  ranks: readonly number[] | undefined,
  rank: number,
  first: number,
  last: number,
  splitsLeft: number,
): void {
  if (ranks && (rank === ranks.length || ranks[rank]! > last)) return;
  if (last - first < SORT_BELOW) insertionSort(values, first, last);
  else if (splitsLeft === 0) values.subarray(first, last + 1).sort();
  else {
    const quarter = (last - first) >>> 2;
    const pivot = medianOfThree(
      values[first + quarter]!,
      values[first + 2 * quarter]!,
      values[last - quarter]!,
    );
    const below = partition(values, first, last, pivot);
    // A pivot that is the least value splits nothing off, so its equals are set aside instead.
    const above = below > first ? below : gatherEqual(values, first, last, pivot);
    place(values, ranks, rank, first, below - 1, splitsLeft - 1);
    let next = rank;
    while (ranks && next < ranks.length && ranks[next]! < above) next++;
    place(values, ranks, next, above, last, splitsLeft - 1);
  }
}

/**
 * Reorders `length` values without NaN so that each of the ascending `ranks` holds what sorting would
 * put there. With no `ranks` all do, which is faster than the engine's sort. After too many splits it
 * leaves a stretch to that, so no order of the input makes it quadratic. The zeros count as equal.
 */
export function quickselect(values: Float64Array, length: number, ranks?: readonly number[]): void {
  place(values, ranks, 0, 0, length - 1, 2 * (32 - Math.clz32(length)));
}
