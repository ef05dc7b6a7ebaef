import type { Figures } from "@variadic/reader";
import { type Report, type SettingName, warningText } from "@variadic/reader";
import {
  AS_DOUBLES,
  describeReading,
  FIGURES,
  figureText,
  NO_NUMBERS,
  titleOf,
} from "../src/shared/report-text.ts";

const BARS = " ▁▂▃▄▅▆▇█";

/** A file's text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

function sparkline(counts: readonly number[]): string {
  const tallest = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / tallest) * (BARS.length - 1))]).join("");
}

function flagFor(setting: SettingName, value?: string | number): string {
  return `pass --${setting}${value === undefined ? " with its number" : `=${value}`}`;
}

function previewLines({ preview }: Report): string[] {
  return preview.map(
    ({ number, cells, leftOut }) =>
      `Row ${number}: ${cells.join(" | ")}${leftOut ? `  <- ${leftOut}` : ""}`,
  );
}

/** The last alternative is that for all the doubted rows. */
function eitherWay({ name, sum, alternatives }: Figures): string[] {
  return alternatives
    .slice(-1)
    .map(
      ({ rows, sum: other }) =>
        `  ${name} sums to ${sum} with ${rows.length > 1 ? "them" : "it"}, and to ${other} without.`,
    );
}

export function reportText(report: Report, showsPreview: boolean): string {
  const { numeric, others, warnings } = report;
  const rows = [
    ["Column", ...FIGURES.map(([, label]) => label), "Histogram"],
    ...numeric.map((column) => [
      titleOf(column),
      ...FIGURES.map(([key]) => figureText(column[key])),
      sparkline(column.histogram.counts),
    ]),
  ];
  const widths = rows[0]!.map((_, index) =>
    rows.reduce((widest, row) => Math.max(widest, row[index]!.length), 0),
  );
  const align = (cell: string, index: number) =>
    index === 0 || index > FIGURES.length
      ? cell.padEnd(widths[index]!)
      : cell.padStart(widths[index]!);
  const lines = [
    `${describeReading(report)} Back end: ${report.backend}.`,
    "",
    ...(showsPreview ? [...previewLines(report), ""] : []),
    ...(numeric.length > 0 ? rows.map((row) => row.map(align).join("  ").trimEnd()) : [NO_NUMBERS]),
    "",
    ...numeric
      .filter(({ sum, loopSum, decimals }) => sum !== loopSum && decimals !== undefined)
      .map(({ name, sum, loopSum }) => `${name}: a plain loop sums to ${loopSum}, not ${sum}.`),
    ...numeric
      .filter(({ decimals }) => decimals === undefined)
      .map(({ name }) => `${name}: the values were ${AS_DOUBLES}.`),
    ...(others.length > 0 ? [`Not numeric: ${others.join(", ")}.`] : []),
    ...warnings.flatMap((warning) => [
      `Warning: ${warningText(warning, flagFor)}`,
      ...(warning.isOfRows ? numeric.flatMap(eitherWay) : []),
    ]),
  ];
  return lines.map(printable).join("\n");
}
