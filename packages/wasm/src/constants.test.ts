// The kernels and their callers each have these numbers, and the bounds on memory and on errors rest on them.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RUN_LENGTH } from "../../core/src/numbers/algorithms/windows/grids.ts";
import { BLOCK_LENGTH, READ_AHEAD } from "./core.ts";

const crateFile = (path) => readFileSync(new URL(`../crate/src/${path}`, import.meta.url), "utf8");

test.each([
  ["windows/sums.rs", `const RUN_LENGTH: usize = ${RUN_LENGTH};`],
  ["windows/mod.rs", `const MAX_CHUNK: usize = ${BLOCK_LENGTH};`],
  ["windows/mod.rs", `const AREA: usize = MAX_CHUNK + ${READ_AHEAD};`],
])("%s has %s", (path, line) => {
  expect(crateFile(path)).toContain(line);
});
