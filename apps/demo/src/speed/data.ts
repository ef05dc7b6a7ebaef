const HALF = 2 ** 26;

/**
 * Seeded values between 0 and 1, and their exact sum. Each is a whole number over 2^52, so the sum
 * comes from whole numbers and owes nothing to any contender.
 */
export function createData(size: number): { values: Float64Array; exactSum: number } {
  let state = size;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state >>> 6;
  };
  const values = new Float64Array(size);
  let highs = 0;
  let lows = 0;
  for (let index = 0; index < size; index++) {
    const high = next();
    const low = next();
    values[index] = (high * HALF + low) / HALF / HALF;
    highs += high;
    lows += low;
  }
  return { values, exactSum: Number(BigInt(highs) * BigInt(HALF) + BigInt(lows)) / HALF / HALF };
}
