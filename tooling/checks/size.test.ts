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

// These are alarms. Where plain code passes one, raise it.
test.each([
  ["{ fn, t }", "core", 34_000],
  ["{ fn, t }", "wasm", 34_000],
  ["{ sum }", "core", 20_000],
  ["{ median }", "core", 19_000],
  ["{ sum }", "wasm", 45_000],
])("%s from %s stays within %d bytes", (names, from, ceiling) => {
  expect(gzipSync(bundle(names, from), { level: 9 }).length).toBeLessThanOrEqual(ceiling);
});

test.each(["core", "wasm"])("fn from %s brings in no numeric code and no WASM bytes", (from) => {
  const traces = /Float64Array|DataView|skipMissing|WebAssembly|0061736d/;
  expect(bundle("{ sum }", from)).toMatch(traces);
  expect(bundle("{ fn }", from)).not.toMatch(traces);
});

test.each(["sum", "median", "rolling"])("%s brings in neither fn nor its binder", (name) => {
  const traces = /unknown setting|gotUndefined|route:/;
  expect(bundle("{ fn }", "core")).toMatch(traces);
  expect(bundle(`{ ${name} }`, "core").match(traces)?.[0]).toBeUndefined();
});

test("importing compiles nothing, and only a hot function generates code", () => {
  const program = `const compiled = [];
    const watch = (name, target) => new Proxy(target, { construct: (...call) => (compiled.push(name), Reflect.construct(...call)) });
    globalThis.Function = watch("code", Function);
    WebAssembly.Module = watch("wasm", WebAssembly.Module);
    const { fn, sum, t } = require("@variadic/wasm");
    const onImport = compiled.length;
    sum(new Float64Array(1000));
    const onFirstCall = compiled.join();
    const f = fn("f").param("n", t.int).implement(() => 0);
    for (let turn = 0; turn < 1000; turn++) f(turn);
    console.log(onImport, onFirstCall, compiled.join());`;
  expect(execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" }).trim()).toBe(
    "0 wasm wasm,code",
  );
});
