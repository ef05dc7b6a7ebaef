import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../temporary-folder.ts";
import { CRATE, currentHashes, HASH_FILE, MODULE_FILE } from "./sources.ts";

test("the committed module was built from these sources (if not, run `pnpm build:wasm`)", () => {
  expect(currentHashes()).toEqual(JSON.parse(readFileSync(HASH_FILE, "utf8")));
});

test("a change to a Rust file makes the hash stale", () => {
  const copy = temporaryFolder();
  cpSync(CRATE, copy, { recursive: true, filter: (path) => path !== join(CRATE, "target") });
  expect(currentHashes(copy)).toEqual(currentHashes());
  appendFileSync(join(copy, "src/sum/levels.rs"), "\n");
  expect(currentHashes(copy).sources).not.toBe(currentHashes().sources);
});

test("the module imports nothing, and holds no folder of the machine that built it", () => {
  expect(WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(MODULE_FILE)))).toEqual([]);
  expect(readFileSync(MODULE_FILE, "latin1")).not.toMatch(/\.cargo|registry|\/(home|Users|root)\//);
});
