import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureNumPy } from "./native-numpy.ts";
import { writeSection } from "./page.ts";
import { type Row, toMarkdown } from "./report.ts";
import { measure, prepareChildren } from "./runtimes.ts";
import { SUITES } from "./suites.ts";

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
async function measureRow(suite: string, index: number): Promise<Row> {
  const item = SUITES[suite]!.cases[index]!;
  const row: Row = {};
  for (let round = 0; round < rounds; round++) {
    for (const label of Object.keys(item.contenders)) {
      const measurement = await measure(item, suite, index, label);
      if (measurement.nanoseconds < (row[label]?.nanoseconds ?? Infinity)) row[label] = measurement;
    }
  }
  const native = measureNumPy(item);
  return native ? { ...row, "NumPy or pandas": native } : row;
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
const setting = `${machine}, Node ${process.versions.node}, \`--rounds ${rounds}\`.`;
for (const name of names) {
  const suite = SUITES[name]!;
  const cases = suite.cases.filter((item) => item.name.includes(options.only));
  const rows: Row[] = [];
  for (const item of cases) rows.push(await measureRow(name, suite.cases.indexOf(item)));
  const section = (showsTargets: boolean) =>
    `${toMarkdown({ ...suite, cases }, rows, showsTargets)}\n${setting}\n`;
  console.log(section(true));
  if (options.write && suite.isPublished) writeSection(section(false));
}
