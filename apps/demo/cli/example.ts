// `npm run example` runs the README's first example. With a file, it prints that file's table.

import { mkdirSync, openAsBlob, readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { examplesIn } from "@variadic/examples/markdown.ts";
import { createReport } from "../src/table/report.ts";
import {
  DECIMALS,
  DELIMITERS,
  ENCODINGS,
  type Settings,
  UnreadableFile,
} from "../src/table/settings.ts";
import { printable, reportText } from "./print-report.ts";

const CHOICES = { encoding: ENCODINGS, delimiter: DELIMITERS, decimal: DECIMALS };
const USAGE = [
  "Usage: npm run example -- [file] [options]",
  ...Object.entries(CHOICES).map(
    ([name, choices]) => `  --${name} ${Object.keys(choices).join("|")}`,
  ),
  "  --header <row number, or 0 for none>",
].join("\n");

function fail(message: string): never {
  console.error(message.split("\n").map(printable).join("\n"));
  process.exit(1);
}

function readArguments(): { path: string | undefined; settings: Settings } {
  const text = { type: "string" } as const;
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { encoding: text, delimiter: text, decimal: text, header: text },
    });
    const { header, ...chosen } = values;
    for (const [name, value] of Object.entries(chosen)) {
      if (!Object.hasOwn(CHOICES[name as keyof typeof CHOICES], value))
        throw new Error(`--${name} cannot be ${value}`);
    }
    if (header !== undefined && !/^\d+$/.test(header))
      throw new Error(`--header cannot be ${header}`);
    if (positionals.length > 1) throw new Error("Give one file at a time");
    return {
      path: positionals[0],
      settings: { ...(chosen as Settings), headerRow: header ? Number(header) : undefined },
    };
  } catch (error) {
    return fail(`${(error as Error).message}\n${USAGE}`);
  }
}

async function runReadmeExample(): Promise<void> {
  const [code = ""] = examplesIn(
    readFileSync(new URL("../../../README.md", import.meta.url), "utf8"),
  );
  const file = new URL("../.scratch/readme-example.ts", import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, code);
  await import(file.href);
}

async function printTable(path: string, settings: Settings): Promise<void> {
  // npm runs scripts in the project's root, and keeps the user's folder here.
  const file = resolve(process.env.INIT_CWD ?? ".", path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) fail(`${path}: there is no such file.`);
  try {
    const report = await createReport(await openAsBlob(file), settings);
    console.log(reportText(report));
    if (report.numeric.length === 0) process.exitCode = 1;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    fail(`${path}: ${error.message}`);
  }
}

const { path, settings } = readArguments();
await (path === undefined ? runReadmeExample() : printTable(path, settings));
