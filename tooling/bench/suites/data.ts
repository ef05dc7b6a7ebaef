/** Seeded, so that every contender gets the same values. 53 random bits, from two steps of mulberry32. */
export function createRandom(): () => number {
  let state = 2026;
  const word = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (mixed ^ (mixed >>> 14)) >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

function doubles(
  length: number,
  make: (random: () => number, index: number) => number,
): Float64Array {
  const random = createRandom();
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = make(random, index);
  return values;
}

export function uniform(length: number): Float64Array {
  return doubles(length, (random) => 2 * random() - 1);
}

export function normal(length: number): Float64Array {
  return doubles(
    length,
    (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
  );
}

export function randomWalk(length: number): Float64Array {
  const values = normal(length);
  for (let index = 1; index < length; index++) values[index]! += values[index - 1]!;
  return values;
}

function integers(length: number): Float64Array {
  return doubles(length, (random) => Math.floor(1000 * random()));
}

function cancelling(length: number): Float64Array {
  const half = doubles(length / 2, (random) => (random() - 0.5) * 10 ** (6 * random()));
  return doubles(length, (_, index) =>
    index < half.length ? half[index]! : -half[index - half.length]!,
  );
}

export function plainArray(length: number): number[] {
  const array: number[] = [];
  for (const value of uniform(length)) array.push(value);
  return array;
}

export type Data = Float64Array | Float32Array | Int32Array | Uint8Array | number[];

export const DATA: Record<string, (length: number) => Data> = {
  uniform,
  prices: (length) => doubles(length, (random) => Math.floor(100_000 * random()) / 100),
  integers,
  sorted: (length) => uniform(length).sort(),
  cancelling,
  "number[]": plainArray,
  Float32Array: (length) => Float32Array.from(uniform(length)),
  Int32Array: (length) => Int32Array.from(integers(length)),
  Uint8Array: (length) => Uint8Array.from(integers(length)),
  // Every exponent in every block: the worst case for an exact sum, and it overflows the squares.
  "1e-300 to 1e300": (length) =>
    doubles(length, (random) => (random() - 0.5) * 10 ** (600 * random() - 300)),
  // No bracket narrows two values down: the worst case for a median.
  "zeros and ones": (length) => doubles(length, (random) => Math.round(random())),
};

export function withGaps(length: number, share = 0.1): Float64Array {
  return doubles(length, (random) => (random() < share ? NaN : 2 * random() - 1));
}
