import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { summary } from "@variadic/core";
import { expect, test } from "vitest";

test("the merged parts of a large file give the summary of the whole", () => {
  const values = Array.from({ length: 1_000_000 }, (_, index) => 1e6 + Math.sin(index));
  mkdirSync(".scratch", { recursive: true });
  writeFileSync(".scratch/numbers.txt", values.join("\n"));
  const output = execFileSync(process.execPath, [
    "--import",
    "tsx",
    "streaming/summarize-file.ts",
    ".scratch/numbers.txt",
  ]);
  const { variance, stddev, ...exact } = summary(values);
  expect(JSON.parse(output)).toEqual({
    ...exact,
    variance: expect.closeTo(variance, 14),
    stddev: expect.closeTo(stddev, 14),
  });
}, 120_000);
