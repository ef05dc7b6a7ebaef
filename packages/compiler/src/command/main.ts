#!/usr/bin/env node
import { normalize } from "pathe";
import manifest from "../../package.json" with { type: "json" };
import { compile } from "../compile.ts";
import { Problem } from "../model/problem.ts";
import type { Files } from "../read/project.ts";
import { type Arguments, HELP, readArguments } from "./arguments.ts";
import { DISK } from "./disk.ts";
import { checkOutput, writeOutput } from "./output-file.ts";
import { gapLines, located, shown, summary } from "./report.ts";
import { watch } from "./watch.ts";

function fail(problems: readonly Problem[]): void {
  // A fault in a type is met by each function that uses the type.
  for (const line of new Set(problems.map(located))) console.error(line);
  process.exitCode = 1;
}

function reporting(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    fail([error]);
  }
}

function runOnce(files: Files, args: Arguments): void {
  const output = compile(files, { ...args, folder: normalize(process.cwd()) });
  if (Array.isArray(output)) {
    fail(output);
    return;
  }
  (args.check ? checkOutput : writeOutput)(output);
  for (const note of output.notes) console.error(located(note));
  if (args.verbose) for (const line of gapLines(output.module)) console.log(line);
  const outcome = args.check ? `${shown(output.path)} is current` : `Wrote ${shown(output.path)}`;
  console.log(`${outcome}: ${summary(output.module)}.`);
}

reporting(() => {
  const args = readArguments(process.argv.slice(2));
  if (args.help || args.version) console.log(args.help ? HELP : manifest.version);
  else if (args.watch) watch(DISK, (files) => reporting(() => runOnce(files, args)));
  else runOnce(DISK, args);
});
