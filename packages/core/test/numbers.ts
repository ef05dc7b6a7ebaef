import fc from "fast-check";

export const BLOCK = 8192;

/** Around the edges of a lane, a group, a stretch, a native copy, a short input, a bracket and a block. */
export const LENGTHS = [
  1,
  2,
  3,
  4,
  7,
  8,
  9,
  15,
  16,
  17,
  31,
  32,
  33,
  63,
  64,
  65,
  127,
  128,
  129,
  255,
  256,
  257,
  258,
  259,
  260,
  261,
  262,
  263,
  264,
  265,
  287,
  288,
  289,
  2047,
  2048,
  2049,
  BLOCK - 1,
  BLOCK,
  BLOCK + 1,
  BLOCK + 9,
  2 * BLOCK,
  2 * BLOCK + 1,
];

export function createRandom(seed) {
  let state = seed >>> 0;
  const word = () => {
    state = (Math.imul(state, 747796405) + 2891336453) >>> 0;
    const mixed = Math.imul((state >>> ((state >>> 28) + 4)) ^ state, 277803737);
    return ((mixed >>> 22) ^ mixed) >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

function shuffle(values, random) {
  for (let index = values.length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [values[index], values[other]] = [values[other], values[index]];
  }
  return values;
}

const signed = (random) => (random() < 0.5 ? -1 : 1) * (1 + random());
const many = (length, make) => Array.from({ length }, make);
const between = (random, low, high) => low + Math.floor(random() * (high - low + 1));

/** `kept` hidden among pairs that cancel. */
function hidden(kept, length, random, make) {
  const values = kept.slice(0, length);
  while (values.length + 2 <= length) {
    const value = make();
    values.push(value, -value);
  }
  if (values.length < length) values.push(0);
  return shuffle(values, random);
}

function tie(length, random, nudge) {
  const scale = 2 ** between(random, -60, 60);
  const kept = [
    signed(random) * scale,
    scale * 2 ** -53,
    nudge * scale * 2 ** -between(random, 54, 400),
  ];
  return hidden(kept, length, random, () => signed(random) * scale * 2 ** between(random, -8, 8));
}

const KINDS = {
  uniform: (n, random) => many(n, () => 2 * random() - 1),
  prices: (n, random) => many(n, () => between(random, 0, 99999) / 100),
  integers: (n, random) => many(n, () => between(random, -3, 3)),
  zeros: (n, random, rare = random() / n) => many(n, () => (random() < rare ? 0 : -0)),
  sparse: (n, random) =>
    many(n, () => (random() < 0.01 ? signed(random) * 2 ** between(random, -40, 0) : 0)),
  offset: (
    n,
    random,
    base = 10 ** between(random, -200, 200),
    width = 2 ** -between(random, 0, 54),
  ) => many(n, () => base * (1 + width * random())),
  span: (n, random, width = between(random, 0, 200), low = between(random, -1074, 1022 - width)) =>
    many(n, () => signed(random) * 2 ** between(random, low, low + width)),
  everyExponent: (n, random) => many(n, () => signed(random) * 2 ** between(random, -1074, 1022)),
  cancelling: (n, random) =>
    hidden([random() * 1e-20], n, random, () => signed(random) * 2 ** between(random, 0, 60)),
  tinyAmongOnes: (n, random) =>
    hidden([5e-324 * between(random, 1, 1e6)], n, random, () => signed(random)),
  exactTie: (n, random) => tie(n, random, 0),
  nearTie: (n, random) => tie(n, random, signed(random)),
  subnormal: (n, random) => many(n, () => signed(random) * 2 ** between(random, -1074, -1020)),
  overflowOnTheWay: (n, random) =>
    hidden([signed(random) * 2 ** 1023], n, random, () => signed(random) * 2 ** 1023).sort(
      (a, b) => a - b,
    ),
  growing: (n, random) => many(n, (_, index) => signed(random) * 2 ** ((index * 90) / n)),
};

export const KIND_NAMES = Object.keys(KINDS);

export const valuesOf = (kind, length, seed) => KINDS[kind](length, createRandom(seed));

/** A recipe rather than the values, so that a failure prints something short. */
export const recipes = fc.tuple(
  fc.constantFrom(...KIND_NAMES),
  fc.constantFrom(...LENGTHS),
  fc.nat(),
);

/** `values` among `filler`, at the start, in the middle and at the end of arrays of many lengths. */
export function* padded(values, filler) {
  for (const length of [values.length, 300, 303, BLOCK, BLOCK + 1, 2 * BLOCK + 5]) {
    const room = length - values.length;
    for (const at of new Set([0, room >> 1, Math.min(room, BLOCK - 1), room])) {
      const array = new Float64Array(length).fill(filler);
      array.set(values, at);
      yield array;
    }
  }
}
