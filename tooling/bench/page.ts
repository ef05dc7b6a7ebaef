import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { inRepository } from "../paths.ts";
import { toChart } from "./chart.ts";

const PAGE = inRepository("docs/benchmarks.md");

const cellsOf = (line: string) =>
  line
    .split("|")
    .slice(2, -2)
    .map((cell) => cell.trim());

/** The page is the only record of the figures, so the chart is drawn from its rows for uniform data. */
function uniformRows(page: string): Record<string, Record<string, number>> {
  const tables = page.matchAll(/^### `(\w+)`.*\n\n(.*)\n.*\n(\| uniform .*)$/gm);
  return Object.fromEntries(
    Array.from(tables, ([, name, header = "", row = ""]) => [
      name,
      Object.fromEntries(
        cellsOf(header).map((label, index) => [label, Number(cellsOf(row)[index])]),
      ),
    ]),
  );
}

/** Replaces the section of `docs/benchmarks.md` that has the same heading, or adds it. */
export function writeSection(section: string): void {
  const sections = readFileSync(PAGE, "utf8").split(/\n(?=### )/);
  const heading = section.slice(0, section.indexOf("\n") + 1);
  const index = sections.findIndex((old) => old.startsWith(heading));
  sections[index < 0 ? sections.length : index] = section;
  const page = sections.join("\n");
  writeFileSync(PAGE, page);
  writeFileSync(inRepository("docs/benchmarks.svg"), toChart(uniformRows(page)));
  execFileSync("pnpm", ["exec", "biome", "format", "--write", PAGE], { cwd: inRepository() });
}
