// The words for a report that the page and the command share.

import { ENCODINGS, type Figures, type Report } from "@variadic/reader";

/** The figures' labels, in the order shown. */
export const FIGURES = Object.entries({
  count: "Count",
  missing: "Missing",
  sum: "Sum",
  mean: "Mean",
  stddev: "Std. dev.",
  min: "Min",
  q1: "Q1",
  median: "Median",
  q3: "Q3",
  max: "Max",
}) as [key: FigureKey, label: string][];

export type FigureKey = keyof {
  [Key in keyof Figures as Figures[Key] extends number ? Key : never]: 0;
};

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
export function describeReading(report: Report): string {
  const { encoding, delimiter, headerRow, rowCount, numeric } = report;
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
