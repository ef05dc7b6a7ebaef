const SORT_BELOW = 16;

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

/** Moves the values under `pivot`, and with `orEqual` those equal to it, to the front. */
function partition(
  values: Float64Array,
  first: number,
  last: number,
  pivot: number,
  orEqual: boolean,
): number {
  const ties = +orEqual;
  let boundary = first;
  // It always swaps, which is faster than a branch that cannot be predicted.
  for (let index = first; index <= last; index++) {
    const value = values[index]!;
    values[index] = values[boundary]!;
    values[boundary] = value;
    boundary += +(value < pivot) | (ties & +(value === pivot));
  }
  return boundary;
}

/**
 * Reorders values without NaN so that each of the ascending `ranks` holds what sorting would put
 * there. After too many splits it sorts instead, so no order of the input makes it quadratic.
 */
export function quickselect(values: Float64Array, ranks: readonly number[]): void {
  const place = (
    first: number,
    last: number,
    firstRank: number,
    endRank: number,
    splitsLeft: number,
  ): void => {
    if (firstRank === endRank) return;
    if (last - first < SORT_BELOW) insertionSort(values, first, last);
    else if (splitsLeft === 0) values.subarray(first, last + 1).sort();
    else {
      const quarter = Math.floor((last - first) / 4);
      const pivot = medianOfThree(
        values[first + quarter]!,
        values[first + 2 * quarter]!,
        values[last - quarter]!,
      );
      const below = partition(values, first, last, pivot, false);
      // A pivot that is the least value splits nothing off, so its equals are set aside instead.
      const above = below > first ? below : partition(values, first, last, pivot, true);
      let rank = firstRank;
      while (rank < endRank && ranks[rank]! < below) rank++;
      place(first, below - 1, firstRank, rank, splitsLeft - 1);
      while (rank < endRank && ranks[rank]! < above) rank++;
      place(above, last, rank, endRank, splitsLeft - 1);
    }
  };
  place(0, values.length - 1, 0, ranks.length, 2 * Math.ceil(Math.log2(values.length + 1)));
}
