import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import type { Case, Measurement } from "./harness/case.ts";
import { writeSection } from "./harness/page.ts";
import { buildPrograms } from "./harness/programs.ts";
import { measurePython } from "./harness/python.ts";
import { type Row, toMarkdown } from "./harness/report.ts";
import { measure, PROGRAMS, prepareChildren } from "./harness/runtimes.ts";
import { SUITES } from "./suites/index.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    write: { type: "boolean", default: false },
  },
});
const names =
  positionals.length > 0
    ? positionals
    : Object.keys(SUITES).filter((name) => !options.write || SUITES[name]!.isPublished);
const rounds = Number(options.rounds);
if (
  !names.every((name) => Object.hasOwn(SUITES, name)) ||
  !(rounds >= 1) ||
  (options.write && options.only)
) {
  console.error(
    `Usage: pnpm bench [${Object.keys(SUITES).join("|")}]... [--rounds N] [--only <row text> | --write]`,
  );
  process.exit(2);
}

prepareChildren();

/** The contenders take turns, so that a slow spell of the machine hits them alike. */
async function measureProgram(suite: string, cases: readonly Case[]): Promise<Row[]> {
  const rows = new Map(cases.map((item): [Case, Row] => [item, {}]));
  const labels = new Set(cases.flatMap(({ contenders }) => Object.keys(contenders)));
  const keepFastest = (item: Case, label: string, measurement: Measurement) => {
    const row = rows.get(item)!;
    if (measurement.nanoseconds < (row[label]?.nanoseconds ?? Infinity)) row[label] = measurement;
  };
  for (let round = 0; round < rounds; round++) {
    for (const label of labels) {
      const own = cases.filter(({ contenders }) => label in contenders);
      const indices = own.map((item) => SUITES[suite]!.cases.indexOf(item));
      const measurements = await measure(own[0]!, suite, indices, label);
      for (const [index, item] of own.entries()) keepFastest(item, label, measurements[index]!);
    }
    for (const item of cases)
      for (const [label, measurement] of Object.entries(measurePython(item)))
        keepFastest(item, label, measurement);
  }
  return [...rows.values()];
}

/** The cases of a program stand together. */
function programsOf(cases: readonly Case[]): Case[][] {
  const programs: Case[][] = [];
  cases.forEach((item, index) => {
    if (item.program && item.program === cases[index - 1]?.program) programs.at(-1)!.push(item);
    else programs.push([item]);
  });
  return programs;
}

const host = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
const machine = `Machine: ${host}, Node ${process.versions.node}.`;
console.log(`${machine}\n`);
for (const name of names) {
  const suite = SUITES[name]!;
  const cases = suite.cases.filter((item) => item.name.includes(options.only));
  buildPrograms(PROGRAMS, suite.programs ?? []);
  const rows: Row[] = [];
  for (const program of programsOf(cases)) rows.push(...(await measureProgram(name, program)));
  const section = (showsTargets: boolean) =>
    `${toMarkdown({ ...suite, cases }, rows, showsTargets)}\nRun with \`--rounds ${rounds}\`.\n`;
  console.log(section(true));
  if (options.write && suite.isPublished) writeSection(section(false), machine);
}
