import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as core from "@variadic/core";
import * as wasm from "@variadic/wasm";
import ts from "typescript";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";

const require = createRequire(import.meta.url);

function declarations(name, file) {
  const source = ts.createSourceFile(
    file,
    readFileSync(inRepository("packages", name, "dist", file), "utf8"),
    ts.ScriptTarget.Latest,
  );
  return ts.createPrinter({ removeComments: true }).printFile(source);
}

test("both packages have the same exports and types, in both formats", () => {
  const outline = (api) =>
    Object.entries(api)
      .map(([name, value]) => `${name}: ${typeof value}`)
      .sort();
  for (const api of [wasm, require("@variadic/core"), require("@variadic/wasm")])
    expect(outline(api)).toEqual(outline(core));
  for (const [name, file] of [
    ["core", "index.d.cts"],
    ["wasm", "index.d.ts"],
    ["wasm", "index.d.cts"],
  ]) {
    expect(declarations(name, file)).toBe(declarations("core", "index.d.ts"));
  }
});

test("no public type is any", () => {
  expect(declarations("core", "index.d.ts").match(/.*\bany\b(?!:).*/g)).toBeNull();
});

test("the report of the public API is current (update it with `vitest run -u`)", async () => {
  await expect(declarations("core", "index.d.ts")).toMatchFileSnapshot(
    inRepository("packages/core/public-api.txt"),
  );
});
