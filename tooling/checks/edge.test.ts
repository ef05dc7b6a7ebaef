import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";

const COMPILES = /\bFunction[(,]|\beval\(|WebAssembly\.(Module|compile|instantiate)\w*\(|0061736d/;

test.each([
  ["packages/core", "."],
  ["packages/wasm", "."],
  [".", "./core"],
  [".", "./wasm"],
])("the edge entries of %s %s make no code and compile no WASM", (folder, path) => {
  const read = (file) => readFileSync(inRepository(folder, file), "utf8");
  const conditions = JSON.parse(read("package.json")).exports[path];
  // The first condition that holds wins, and edge hosts have `import` too.
  expect(Object.keys(conditions).slice(0, 3)).toEqual(["workerd", "edge-light", "import"]);
  expect(read(conditions.import.default)).toMatch(COMPILES);
  expect(read(conditions.workerd.default).match(COMPILES)).toBeNull();
  expect(read(conditions["edge-light"].default).match(COMPILES)).toBeNull();
});
