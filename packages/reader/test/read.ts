import { expect } from "vitest";
import { createReport, warningText } from "../src/index.ts";

const flag = (name, value) => `--${name}${value === undefined ? "" : `=${value}`}`;

/** A report with its warnings as text. */
export async function read(content, settings) {
  const report = await createReport(new Blob([content]), settings);
  return { ...report, warnings: report.warnings.map((warning) => warningText(warning, flag)) };
}

export const sums = ({ numeric }) =>
  Object.fromEntries(numeric.map(({ name, sum }) => [name, sum]));

export const warns = (words) => expect.arrayContaining([expect.stringContaining(words)]);
