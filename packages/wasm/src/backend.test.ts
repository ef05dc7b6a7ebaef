import { tableFromArrays } from "apache-arrow";
import { afterEach, expect, test, vi } from "vitest";

const large = Float64Array.from({ length: 100_000 }, (_, index) => index);
const LARGE_SUM = (99_999 * 100_000) / 2;
const table = tableFromArrays({
  integers: BigInt64Array.from(large, BigInt),
  words: Int32Array.from(large),
  gaps: [...large].with(5, null),
});

afterEach(() => vi.unstubAllGlobals());

function load() {
  vi.resetModules();
  return import("./index.ts");
}

/** Loads the package with a WebAssembly that records its instances and the kernels called. */
async function loadWatched() {
  const { Instance, Module } = WebAssembly;
  const watched = { memories: [], called: new Set() };
  class WatchedInstance {
    constructor(module) {
      const { memory, ...kernels } = new Instance(module).exports;
      watched.memories.push(memory);
      this.exports = { memory };
      for (const [name, kernel] of Object.entries(kernels)) {
        this.exports[name] = (...args) => {
          watched.called.add(name);
          return kernel(...args);
        };
      }
    }
  }
  vi.stubGlobal("WebAssembly", { Module, Instance: WatchedInstance });
  return { ...watched, api: await load() };
}

test.each([
  ["sum_f64", (api) => api.sum(large)],
  ["sum_f64", (api) => api.mean([...large])],
  ["sum_f64", (api) => api.sum(large.values())],
  ["blank_nan_f32", (api) => api.sum(Float32Array.from(large), { skipMissing: true })],
  ["drop_nan", (api) => api.variance(large, { skipMissing: true })],
  ["widen_integers", (api) => api.sum(BigInt64Array.from(large, BigInt))],
  ["widen_integers", (api) => api.median(table, { by: "integers" })],
  [
    "widen_integers",
    (api) => api.sum(table, { by: "gaps", weights: "integers", skipMissing: true }),
  ],
  ["blank_nulls", (api) => api.variance(table.getChild("gaps"), { skipMissing: true })],
  ["blank_nulls", (api) => api.max(table, { by: "gaps", skipMissing: true })],
  ["sum_i32", (api) => api.sum(table, { by: "words" })],
  ["index_of", (api) => api.argmax(large)],
  ["squares", (api) => api.variance(large)],
  ["squares", (api) => api.norm(large)],
  ["squares_and_extent", (api) => api.accumulator().add(large)],
  ["dot_f32", (api) => api.dot(Float32Array.from(large), api.pin(Float32Array.from(large)))],
  ["multiply_f64", (api) => api.dot(large, large, { skipMissing: true })],
  ["tally_bytes", (api) => api.histogram(Int8Array.from(large))],
  ["between", (api) => api.median(large)],
  ["dot_f64", (api) => api.dot(large, large)],
  ["cross", (api) => api.correlation(large, large)],
  ["whole_pairs", (api) => api.covariance(large, large, { skipMissing: true })],
  ["product_errors", (api) => api.mean(large, { weights: large })],
  ["sum_decimals", (api) => api.sum(large, { decimals: 2 })],
  ["horner", (api) => api.polynomial(1, 2)(large)],
  ["tally", (api) => api.histogram(large)],
  ["run_sums", (api) => api.cumsum(large)],
  ["run_sums", (api) => api.rolling([...large], { window: 2, of: "sum" })],
  ["run_sums", (api) => api.rolling(large, { window: 10_000, of: "mean" })],
  ["select_in_windows", (api) => api.rolling(large, { window: 5, of: "median" })],
  [
    "select_in_windows",
    (api) => api.rolling(large.values(), { window: 10_001, of: "quantile", p: 0.95 }),
  ],
  ["select_in_windows", (api) => api.rolling(large.subarray(0, 100), { window: 9, of: "median" })],
  ["count_windows", (api) => api.rolling(large, { window: 9, minCount: 3 })],
  ["slide_extremes", (api) => api.rolling(large, { window: 3, of: "min" })],
  ["slide_extremes", (api) => api.rolling(api.pin(large), { window: 10_000, of: "max" })],
  ["slide_variances", (api) => api.rolling(large, { window: 3, of: "variance" })],
  ["slide_variances", (api) => api.rolling(large, { window: 10_000, of: "stddev" })],
])("large input %# reaches the %s kernel", async (kernel, call) => {
  const { api, called } = await loadWatched();
  call(api);
  expect(called).toContain(kernel);
});

test.each([
  [Float64Array, "f64"],
  [Float32Array, "f32"],
  [Int32Array, "i32"],
  [Uint32Array, "u32"],
  [Int16Array, "i16"],
  [Uint16Array, "u16"],
  [Int8Array, "i8"],
  [Uint8Array, "u8"],
  [Uint8ClampedArray, "u8"],
])("%o reaches its own kernels and no other, pinned or not", async (Kind, suffix) => {
  const { api, called } = await loadWatched();
  const values = Kind.from(large);
  for (const source of [values, api.pin(values)]) {
    for (const name of ["sum", "mean", "min", "max", "extent"]) {
      called.clear();
      api[name](source);
      expect([...called]).toEqual([
        `${["sum", "mean"].includes(name) ? "sum" : "extent"}_${suffix}`,
      ]);
    }
  }
});

test("pins share a few memories, and the others are kept outside", async () => {
  const { api, memories } = await loadWatched();
  const small = Array.from({ length: 20 }, (_, index) =>
    api.pin(large.map((value) => value + index)),
  );
  expect(memories).toHaveLength(2);
  const pins = [...small, ...Array.from({ length: 130 }, () => api.pin(large))];
  expect(memories).toHaveLength(4);
  expect(pins.map((pinned) => api.min(pinned))).toEqual(
    pins.map((_, index) => (index < 20 ? index : 0)),
  );
});

test("rolling quantiles share one memory, and a very long window gets its own", async () => {
  const { api, memories } = await loadWatched();
  for (const window of [3, 50_000, 101]) api.rolling(large, { window, of: "median" });
  expect(memories).toHaveLength(2);
  const long = Float64Array.from({ length: 1_200_002 }, (_, index) => index);
  expect([...api.rolling(long, { window: 1_200_001, of: "median" })]).toEqual([600_000, 600_001]);
  expect(memories).toHaveLength(3);
});

test("a memory that is refused is not final, and is not asked for again at once", async () => {
  const { backend, sum } = await load();
  const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("Out of memory");
  });
  for (let turn = 0; turn < 20; turn++) expect(sum(large)).toBe(LARGE_SUM);
  expect([grow.mock.calls.length, backend()]).toEqual([1, "js"]);
  grow.mockRestore();
  expect(backend()).toBe("wasm");
});

test("importing and small calls instantiate nothing, and memory does not grow with the input", async () => {
  const { api, memories } = await loadWatched();
  api.sum([1, 2, 3]);
  expect(memories).toEqual([]);
  api.sum(large);
  const size = memories[0].buffer.byteLength;
  api.summary(new Float64Array(10_000_000));
  expect([api.backend(), memories.length, memories[0].buffer.byteLength]).toEqual([
    "wasm",
    1,
    size,
  ]);
  expect(size).toBeLessThan(1024 * 1024);
});

test.each([
  ["no WebAssembly", undefined],
  [
    "no SIMD",
    {
      Module: new Proxy(WebAssembly.Module, {
        construct: (Module) => new Module(Uint8Array.of(0)),
      }),
    },
  ],
])("with %s the TypeScript kernels serve, and backend says so", async (_, replacement) => {
  vi.stubGlobal("WebAssembly", replacement);
  const { backend, pin, sum } = await load();
  expect([sum(large), sum(pin(large)), backend()]).toEqual([LARGE_SUM, LARGE_SUM, "js"]);
});

test("the module loads on a host that has no decoder of its own", async () => {
  const { backend } = await load();
  vi.stubGlobal("Buffer", undefined);
  const found = backend();
  vi.unstubAllGlobals();
  expect(found).toBe("wasm");
});

test("a pin that does not fit in WASM memory is kept outside it", async () => {
  const { backend, pin, sum } = await load();
  const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementationOnce(() => {
    throw new RangeError("Maximum memory size exceeded");
  });
  const pinned = pin(large);
  expect(grow.mock.results[0].type).toBe("throw");
  grow.mockRestore();
  expect([sum(pinned), backend()]).toEqual([LARGE_SUM, "wasm"]);
});
