import { readFileSync, writeFileSync } from "node:fs";
import { execute } from "../../execute.ts";
import { inRepository } from "../../paths.ts";
import { type Bar, toChart } from "./chart.ts";

const PAGE = inRepository("docs/benchmarks.md");

/** The page is the only record of the figures, so the chart is drawn from the means in its grids. */
function barsOf(page: string): Bar[] {
  return sectionsOf(page).flatMap((section) => {
    const subject = /^### (\w+)/.exec(section)?.[1];
    const means = section.matchAll(/^\| Mean of \d+: (.*?) *\|.*\| ([\d.]+)× *\|$/gm);
    return Array.from(means, ([, group = "", ratio]) => ({
      label: `${subject}: ${group.replaceAll("`", "")}`,
      ratio: Number(ratio),
    }));
  });
}

/** Each starts at a heading. */
const sectionsOf = (page: string) => page.split(/\n(?=##+ )/);

/** Replaces the section of `docs/benchmarks.md` that has the same heading, and the line that names the machine. */
export function writeSection(section: string, machine: string): void {
  const sections = sectionsOf(readFileSync(PAGE, "utf8"));
  const heading = section.slice(0, section.indexOf("\n") + 1);
  const index = sections.findIndex((old) => old.startsWith(heading));
  if (index < 0) throw new Error(`Add this heading to docs/benchmarks.md: ${heading}`);
  sections[index] = section;
  const page = sections.join("\n").replace(/Machine: .*/, () => machine);
  writeFileSync(PAGE, page);
  writeFileSync(inRepository("docs/benchmarks.svg"), toChart(barsOf(page)));
  execute("pnpm", ["exec", "biome", "format", "--write", PAGE], { cwd: inRepository() });
}
