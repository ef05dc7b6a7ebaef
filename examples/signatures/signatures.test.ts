import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../compile.ts";

const files = readdirSync(import.meta.dirname).filter((file) => !/^forms|\.test\./.test(file));
const modules = await Promise.all(files.map((file) => import(/* @vite-ignore */ `./${file}`)));
const comparisons = modules.flatMap((module) => module.default);

describe.each(comparisons)("$ours.name", ({ ours, real, forms }) => {
  test.each(forms)("form %# does what the real function does", async (form) => {
    const expected = await form(real);
    expect(expected).toBeDefined();
    expect(await form(ours)).toEqual(expected);
  });
});

test("every form compiles", () => {
  const paths = files.map((file) => join(import.meta.dirname, file));
  expect(compile("signatures", paths)).toEqual({ stdout: "", status: 0 });
}, 120_000);
