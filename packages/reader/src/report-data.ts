import type { Histogram, Summary } from "@variadic/wasm";
import type { Table } from "./read.ts";
import { type Decimal, ENCODINGS } from "./settings.ts";

export interface Figures extends Summary {
  readonly name: string;
  readonly unit: string;
  readonly decimal: Decimal;
  readonly missing: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  /** The places with which `sum` and `mean` are those of the decimals. Without them, they are of the doubles. */
  readonly decimals: number | undefined;
  readonly loopSum: number;
  readonly histogram: Histogram;
}

/** Plain data, so that a worker can send it. */
export interface Report extends Omit<Table, "columns"> {
  readonly backend: string;
  readonly numeric: readonly Figures[];
  /** The other columns, each with the reason. */
  readonly others: readonly string[];
}

/** The figures in the order shown, each with the line of code that gives it. */
export const FIGURES = [
  { key: "count", label: "Count", code: "summary(values).count" },
  { key: "missing", label: "Missing", code: "cells.filter((cell) => cell === null).length" },
  { key: "sum", label: "Sum", code: "sum(values)" },
  { key: "mean", label: "Mean", code: "mean(values)" },
  { key: "stddev", label: "Std. dev.", code: "stddev(values)" },
  { key: "min", label: "Min", code: "min(values)" },
  { key: "q1", label: "Q1", code: "quantile(values, { p: 0.25 })" },
  { key: "median", label: "Median", code: "median(values)" },
  { key: "q3", label: "Q3", code: "quantile(values, { p: 0.75 })" },
  { key: "max", label: "Max", code: "max(values)" },
] as const;

export function codeOf({ key, code }: (typeof FIGURES)[number], { decimals }: Figures): string {
  return decimals !== undefined && (key === "sum" || key === "mean")
    ? `${key}(values, { decimals: ${decimals} })`
    : code;
}

export const AS_DOUBLES = "read as doubles, since they need more than 15 digits";

export const NO_NUMBERS =
  "No column holds numbers. If one should, check the delimiter and the header row.";

export function titleOf({ name, unit }: Figures): string {
  return unit ? `${name} [${unit}]` : name;
}

/** The shortest text that reads back as the same double. One value has no standard deviation. */
export function figureText(value: number): string {
  return Number.isNaN(value) ? "n/a" : String(value);
}

/** How the file was read, in one sentence. */
export function describeReading({
  encoding,
  delimiter,
  headerRow,
  rowCount,
  numeric,
}: Report): string {
  const marks = [...new Set(numeric.map(({ decimal }) => decimal))];
  const withComma = numeric.filter(({ decimal }) => decimal === "comma").map(({ name }) => name);
  const parts = [
    ENCODINGS[encoding],
    { none: "one column", spaces: "columns aligned by spaces" }[delimiter as string] ??
      `${delimiter}-separated`,
    ...(marks.length > 1
      ? [`decimal point (comma in ${withComma.join(", ")})`]
      : marks.map((mark) => `decimal ${mark}`)),
    headerRow > 0 ? `header in row ${headerRow}` : "no header",
  ];
  return `Read ${rowCount.toLocaleString("en")} ${rowCount === 1 ? "row" : "rows"}: ${parts.join(", ")}.`;
}
