import { readFileSync, writeFileSync } from "node:fs";
import { execute } from "../../execute.ts";
import { inRepository } from "../../paths.ts";
import { toChart } from "./chart.ts";

const PAGE = inRepository("docs/benchmarks.md");

const cellsOf = (line: string) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

/** The page is the only record of the figures, so the chart is drawn from its table of large arrays. */
function chartRows(page: string): Record<string, Record<string, number>> {
  const table = /^### A Float64Array.*\n\n((?:\|.*\n)+)/m.exec(page)?.[1] ?? "";
  const [header = [], ...rows] = table.split("\n").map(cellsOf);
  const timesIn = (cells: string[]) =>
    Object.fromEntries(
      cells.map((cell, index) => [header[index], Number(cell)]).filter(([, time]) => time),
    );
  const charted = rows.filter(([name = ""]) => /^`\w+`$/.test(name));
  return Object.fromEntries(charted.map((cells) => [cells[0]!.slice(1, -1), timesIn(cells)]));
}

/** Replaces the section of `docs/benchmarks.md` that has the same heading, or adds it. */
export function writeSection(section: string): void {
  const sections = readFileSync(PAGE, "utf8").split(/\n(?=### )/);
  const heading = section.slice(0, section.indexOf("\n") + 1);
  const index = sections.findIndex((old) => old.startsWith(heading));
  sections[index < 0 ? sections.length : index] = section;
  const page = sections.join("\n");
  writeFileSync(PAGE, page);
  writeFileSync(inRepository("docs/benchmarks.svg"), toChart(chartRows(page)));
  execute("pnpm", ["exec", "biome", "format", "--write", PAGE], { cwd: inRepository() });
}
