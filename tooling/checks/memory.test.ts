import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** By how many megabytes a new process's peak memory grows while it runs `work`. */
function growth(work) {
  const program = `import * as api from "@variadic/wasm";
    const million = new Float64Array(1e6).fill(0.5);
    const before = process.resourceUsage().maxRSS;
    ${work};
    console.log((process.resourceUsage().maxRSS - before) / 1024);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program]));
}

test("pinning and dropping 4 GB in one loop stays bounded", () => {
  expect(growth("for (let turn = 0; turn < 500; turn++) api.max(api.pin(million))")).toBeLessThan(
    600,
  );
});

test("30 million values from an iterator, spread or not, take constant memory", () => {
  const work = `function* values() { for (let turn = 0; turn < 15; turn++) yield* million; }
    api.summary(values(), api.spread(values()))`;
  expect(growth(work)).toBeLessThan(80);
});

test.each([
  ["extras", "f({ [key]: turn })"],
  ["unknown names", "try { g({ [key]: turn }) } catch {}"],
])("a million calls with different keys as %s leave the heap as it was", (_, call) => {
  const program = `import { fn, t } from "@variadic/core";
    Error.stackTraceLimit = 0;
    const f = fn("f").extras("others", t.int).implement(() => 0);
    const g = fn("g").option("n", t.int).implement(() => 0);
    const heapAfter = (start, end) => {
      for (let turn = start; turn < end; turn++) {
        // Each comes twice, as a key that is never used again would not be compiled.
        const key = "key" + (turn >> 1);
        ${call};
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 1e5);
    console.log((heapAfter(1e5, 1e6) - before) / 2 ** 20);`;
  const flags = ["--expose-gc", "--input-type=module", "--eval"];
  expect(Number(execFileSync(process.execPath, [...flags, program]))).toBeLessThan(1);
});

test("100 million bytes take constant memory, and one byte each when pinned", () => {
  const bytes =
    "const bytes = new Uint8Array(1e8).fill(1); api.histogram(bytes); api.summary(bytes);";
  expect(growth(bytes)).toBeLessThan(130);
  expect(growth(`${bytes} api.sum(api.pin(bytes))`)).toBeLessThan(230);
});

test.runIf(process.platform === "linux")(
  "with little address space, pins leave room for other memories",
  () => {
    const program = `const { backend, pin, sum } = require("@variadic/wasm");
    const pins = Array.from({ length: 50 }, () => pin(new Float64Array(65536).fill(1)));
    new WebAssembly.Memory({ initial: 1 });
    console.log(sum(...pins), backend());`;
    const limited = [
      "-c",
      'ulimit -v 67108864 && exec "$@"',
      "sh",
      process.execPath,
      "--eval",
      program,
    ];
    expect(execFileSync("sh", limited, { encoding: "utf8" })).toBe("3276800 wasm\n");
  },
);

test("the collector frees the memory of pins that are gone, and new pins get it", () => {
  const program = `import { pin } from "@variadic/wasm";
    const values = new Float64Array(2 ** 21).fill(1);
    const bufferOf = (pinned) => pinned[Symbol.for("variadic.pinned")]().values.buffer;
    const isResident = (pinned) => bufferOf(pinned).byteLength > values.byteLength;
    const fill = () => Array.from({ length: 25 }, () => isResident(pin(values))).lastIndexOf(true) + 1;
    const first = fill();
    for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setTimeout(resolve, 10, gc()));
    console.log(first, fill());`;
  const flags = ["--expose-gc", "--input-type=module", "--eval"];
  expect(execFileSync(process.execPath, [...flags, program], { encoding: "utf8" })).toBe("24 24\n");
});

// The input takes 76 MB, and so does a result with an entry for each value.
test.each([
  [
    "api.mean(all, { weights: all }), api.sum(all, { decimals: 1 }), api.mean(all, { by: (x) => x })",
    1,
  ],
  ["api.correlation(all, all), api.covariance(all, all, { skipMissing: true })", 1],
  ["api.cumsum(all)", 2],
  ['api.rolling(all, { window: 10000, of: "stddev" })', 2],
])("%s takes no memory beyond its result, on ten million values", (work, arrays) => {
  expect(growth(`const all = new Float64Array(1e7).fill(0.5); ${work}`)).toBeLessThan(
    77 * arrays + 45,
  );
});
