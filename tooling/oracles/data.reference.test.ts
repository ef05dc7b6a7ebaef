import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "@variadic/core";
import { createReport } from "@variadic/reader";
import * as wasm from "@variadic/wasm";
import { deviation, mean } from "d3-array";
import * as simple from "simple-statistics";
import { describe, expect, test } from "vitest";
import { padded } from "../../packages/core/test/numbers.ts";
import { inRepository } from "../paths.ts";

const FOLDER = process.env.REFERENCE_DATA;
if (!FOLDER) throw new Error("Set REFERENCE_DATA to the folder that CONTRIBUTING.md describes.");
const read = (file) => readFileSync(join(FOLDER, file), "utf8");

const NIST = Object.entries(JSON.parse(read("nist/expected.json"))).map(([name, expected]) => ({
  name,
  ...expected,
  values: read(`nist/${name}.dat`)
    .split(/^-{5,}\s*$/m)
    .at(-1)
    .trim()
    .split(/\s+/)
    .map(Number),
}));

const relativeError = (actual, expected) =>
  Math.abs(actual - Number(expected)) / Math.abs(Number(expected));

describe.each([
  ["core", core],
  ["wasm", wasm],
])("%s", (_, api) => {
  test("sum gives test262's answers for Math.sumPrecise, but +0 for no values", () => {
    const rows = JSON.parse(read("sumprecise.json"));
    expect(rows.length).toBeGreaterThan(30);
    for (const { input, expected } of rows) {
      const values = input.map(Number);
      expect(api.sum(...values)).toBe(values.length > 0 ? Number(expected) : 0);
      if (values.length > 0)
        for (const array of padded(values, -0)) expect(api.sum(array)).toBe(Number(expected));
    }
  });

  test.each(readdirSync(join(FOLDER, "csv")))("decimals equals Python's decimal on %s", (file) => {
    const script = ["oracles/csv-decimals.py", join(FOLDER, "csv", file)];
    const columns = JSON.parse(execFileSync("python3", script));
    expect(columns).not.toEqual([]);
    for (const { values, decimals, ...expected } of columns) {
      const [sum, mean, sums] = [api.sum, api.mean, api.cumsum].map((f) => f(values, { decimals }));
      expect({ sum, mean, cumsum: [...sums] }).toEqual(expected);
    }
  });

  test.each(NIST)(
    "NIST's $name holds",
    ({ values, n, f64Mean, f64SampleVariance, f64SampleStddev }) => {
      expect([values.length, api.mean(values)]).toEqual([n, Number(f64Mean)]);
      expect(relativeError(api.variance(values), f64SampleVariance)).toBeLessThan(1e-15);
      expect(relativeError(api.stddev(values), f64SampleStddev)).toBeLessThan(1e-15);
    },
  );
});

test("the docs give the digits that each library gets right", () => {
  const digits = (actual, expected) =>
    actual === Number(expected) ? "all" : (-Math.log10(relativeError(actual, expected))).toFixed(1);
  const rows = NIST.map(({ name, values, f64Mean, f64SampleStddev, certifiedStddev }) => {
    const means = [core.mean, mean, simple.mean].map((f) => digits(f(values), f64Mean));
    const deviations = [core.stddev, deviation, simple.sampleStandardDeviation].map((f) =>
      f(values),
    );
    const against = (expected) => deviations.map((value) => digits(value, expected)).join(" / ");
    return `| ${name} | ${means.join(" / ")} | ${against(f64SampleStddev)} | ${against(certifiedStddev)} |`;
  });
  expect(rows).toHaveLength(9);
  const unpadded = readFileSync(inRepository("docs/accuracy.md"), "utf8").replace(/ +/g, " ");
  expect(unpadded).toContain(rows.join("\n"));
});

test.each(readdirSync(join(FOLDER, "csv")))(
  "the demo's figures for %s are those of Python's statistics",
  async (file) => {
    const expected = JSON.parse(
      execFileSync("python3", ["oracles/csv-statistics.py", join(FOLDER, "csv", file)]),
    );
    const { numeric, warnings } = await createReport(new Blob([read(`csv/${file}`)]));
    expect([numeric.map(({ name }) => name), warnings]).toEqual([Object.keys(expected), []]);
    for (const column of numeric) {
      const { rounded, ...exact } = expected[column.name];
      expect(column).toMatchObject(exact);
      for (const [key, value] of Object.entries(rounded)) {
        expect(Math.abs(column[key] - value)).toBeLessThanOrEqual(1e-15 * Math.abs(value));
      }
    }
  },
);
