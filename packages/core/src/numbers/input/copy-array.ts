// Both copy `array[start..end]` to `target[at..]`, and return the index at which they stopped.
// They are separate so that arrays with gaps do not slow the loop down for arrays without.

export function copyNumbers(
  array: readonly unknown[],
  start: number,
  end: number,
  target: Float64Array,
  at: number,
): number {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value !== "number") return index;
    target[index + shift] = value;
  }
  return end;
}

/** Missing values become NaN. */
export function copyPresent(
  array: readonly unknown[],
  start: number,
  end: number,
  target: Float64Array,
  at: number,
): number {
  const shift = at - start;
  for (let index = start; index < end; index++) {
    const value = array[index];
    if (typeof value === "number") target[index + shift] = value;
    else if (value === null || value === undefined) target[index + shift] = NaN;
    else return index;
  }
  return end;
}
