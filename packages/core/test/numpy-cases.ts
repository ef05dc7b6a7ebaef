import cases from "./fixtures/numpy.json";

const KINDS = {
  wide: (x) => (x - 1e9) / 7e5,
  tenths: (x) => (x % 101) / 10,
  integers: (x) => x % 7,
};

export function valuesOf(kind, length, seed) {
  let state = seed;
  return Float64Array.from({ length }, () => {
    state = (state * 48271) % (2 ** 31 - 1);
    return KINDS[kind](state);
  });
}

export const NUMPY_CASES = cases.map((item) => ({ ...item, values: valuesOf(...item.data) }));
