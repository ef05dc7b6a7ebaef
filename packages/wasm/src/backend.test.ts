import { afterEach, expect, test, vi } from "vitest";

const large = Float64Array.from({ length: 100_000 }, (_, index) => index);
const LARGE_SUM = (99_999 * 100_000) / 2;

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
  ["sum", (api) => api.sum(large)],
  ["sum", (api) => api.mean([...large])],
  ["sum", (api) => api.sum(Int32Array.from(large))],
  ["sum", (api) => api.sum(large.values())],
  ["drop_nan", (api) => api.sum(Float32Array.from(large), { skipMissing: true })],
  ["min", (api) => api.min(large)],
  ["max", (api) => api.max(api.pin(large))],
  ["index_of", (api) => api.argmax(large)],
  ["squares", (api) => api.variance(large)],
  ["squares", (api) => api.norm(large)],
  ["squares", (api) => api.accumulator().add(large)],
  ["between", (api) => api.median(large)],
  ["multiply", (api) => api.dot(large, large)],
  ["horner", (api) => api.polynomial(1, 2)(large)],
  ["tally", (api) => api.histogram(large)],
])("large input %# reaches the %s kernel", async (kernel, call) => {
  const { api, called } = await loadWatched();
  call(api);
  expect(called).toContain(kernel);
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
