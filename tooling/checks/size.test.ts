import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function bundle(names, from) {
  const stdin = {
    contents: `export ${names} from "@variadic/${from}"`,
    resolveDir: import.meta.dirname,
  };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0].text;
}

// The first three miss their goals of 8 and 20 kB, so these ceilings only stop them from growing.
test.each([
  ["{ fn, t }", "core", 10_300],
  ["{ fn, t }", "wasm", 10_300],
  ["*", "core", 25_500],
  ["*", "wasm", 50_000],
])("%s from %s stays within %d bytes", (names, from, ceiling) => {
  expect(gzipSync(bundle(names, from), { level: 9 }).length).toBeLessThanOrEqual(ceiling);
});

test.each(["core", "wasm"])("fn from %s brings in no numeric code and no WASM bytes", (from) => {
  const traces = /Float64Array|DataView|skipMissing|WebAssembly|AGFzbQ/;
  expect(bundle("{ sum }", from)).toMatch(traces);
  expect(bundle("{ fn }", from)).not.toMatch(traces);
});

test("importing compiles nothing", () => {
  const program = `const compiled = [];
    const watch = (name, target) => new Proxy(target, { construct: (...call) => (compiled.push(name), Reflect.construct(...call)) });
    globalThis.Function = watch("code", Function);
    WebAssembly.Module = watch("wasm", WebAssembly.Module);
    const { sum } = require("@variadic/wasm");
    const onImport = compiled.length;
    sum(new Float64Array(1000));
    console.log(onImport, ...new Set(compiled));`;
  expect(execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" }).trim()).toBe(
    "0 code wasm",
  );
});
