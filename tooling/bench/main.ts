import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { unpackInto } from "../packaging/pack.ts";
import { inRepository } from "../paths.ts";
import type { Measurement } from "./case.ts";
import { measureNumPy } from "./native-numpy.ts";
import { writeSection } from "./page.ts";
import { type Row, toMarkdown } from "./report.ts";
import { installed } from "./runtimes.ts";
import { SUITES } from "./suites.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    write: { type: "boolean", default: false },
  },
});
const names = positionals.length > 0 ? positionals : Object.keys(SUITES);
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

// The children run as plain JavaScript beside the packed builds, as a user's program would.
const scratch = inRepository("tooling/.scratch/bench");
const child = join(scratch, "child.mjs");
rmSync(scratch, { recursive: true, force: true });
unpackInto(scratch);
buildSync({
  entryPoints: [inRepository("tooling/bench/child.ts")],
  outfile: child,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

/** The contenders take turns, so that a slow spell of the machine hits them alike. */
function measureRow(suite: string, index: number): Row {
  const item = SUITES[suite]!.cases[index]!;
  const labels = Object.keys(item.contenders);
  const run = (label: string): Measurement =>
    JSON.parse(
      execFileSync(
        item.runtime ? installed(item.runtime) : process.execPath,
        [...(item.nodeFlags ?? []), child, suite, String(index), label],
        { encoding: "utf8" },
      ),
    );
  const results = Array.from({ length: rounds }, () => labels.map(run));
  const fastest = (column: number) =>
    results.map((round) => round[column]!).sort((a, b) => a.nanoseconds - b.nanoseconds)[0]!;
  const row: Row = Object.fromEntries(labels.map((label, column) => [label, fastest(column)]));
  const native = measureNumPy(item);
  return native ? { ...row, "native NumPy": native } : row;
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}`;
const setting = `${machine}, Node ${process.versions.node}, \`--rounds ${rounds}\`.`;
for (const name of names) {
  const suite = SUITES[name]!;
  const cases = suite.cases.filter((item) => item.name.includes(options.only));
  const rows = cases.map((item) => measureRow(name, suite.cases.indexOf(item)));
  const section = `${toMarkdown({ ...suite, cases }, rows)}\n${setting}\n`;
  console.log(section);
  if (options.write) writeSection(section);
}
