// `npm run example` runs the README's first example. With a file, it prints that file's table.

import { mkdirSync, openAsBlob, readFileSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { variadic } from "@variadic/examples/command.ts";
import { examplesIn, filesIn } from "@variadic/examples/markdown.ts";
import {
  createReport,
  DECIMALS,
  DELIMITERS,
  ENCODINGS,
  ROW_LIST,
  type Settings,
  UnreadableFile,
} from "@variadic/reader";
import { fn, type NamedArgsOf, named, signatureOf, t, toStandardSchema } from "@variadic/wasm";
import { printable, reportText } from "./print-report.ts";
import { progressOn } from "./progress.ts";

function fail(message: string): never {
  console.error(message.split("\n").map(printable).join("\n"));
  process.exit(1);
}

function oneOf<Choices extends object>(choices: Choices) {
  return t.literal(...(Object.keys(choices) as (keyof Choices & string)[]));
}

const OPTIONAL = { optional: true } as const;

const rowList = t.guard("rows, such as 2,5-7", (text) => ROW_LIST.test(text), t.string);

const command = fn("example")
  .rest("files", t.string, { max: 1 })
  .option("encoding", oneOf(ENCODINGS), OPTIONAL)
  .option("delimiter", oneOf(DELIMITERS), OPTIONAL)
  .option("decimal", oneOf(DECIMALS), OPTIONAL)
  .option(
    "header",
    t.guard("a row number, or 0 for none", (row) => row >= 0, t.int),
    OPTIONAL,
  )
  .option("missing", t.array(t.string), {
    optional: true,
    doc: "<a cell that is no value; may be repeated>",
  })
  .option("skip", rowList, OPTIONAL)
  .option("keep", rowList, OPTIONAL)
  .option("preview", t.boolean, { default: false, doc: "" })
  .implement(({ files: [path], header, preview, ...chosen }) =>
    path === undefined
      ? runReadmeExample()
      : printTable(path, { ...chosen, headerRow: header }, preview),
  );

const FLAGS = signatureOf(command).parameters.filter(({ kind }) => kind === "option");
const USAGE = [
  "Usage: npm run example -- [file] [options]",
  ...FLAGS.map(({ name, type, doc }) =>
    `  --${name} ${doc ?? (type.includes("|") ? type.replace(/[" ]/g, "") : `<${type}>`)}`.trimEnd(),
  ),
].join("\n");

function readArguments(): NamedArgsOf<typeof command> {
  const options = Object.fromEntries(
    [...FLAGS, { name: "help", type: "boolean" }].map(({ name, type }) => [
      name,
      { type: type === "boolean" ? "boolean" : "string", multiple: type.endsWith("[]") } as const,
    ]),
  );
  // parseArgs would take "-999" for a flag.
  const args = process.argv.slice(2).flatMap((arg, index, all) => {
    if (all[index - 1] === "--missing") return `--missing=${arg}`;
    return arg === "--missing" && index + 1 < all.length ? [] : arg === "-h" ? "--help" : arg;
  });
  try {
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const schema = toStandardSchema(command, { from: "strings" })["~standard"];
    const result = schema.validate({ ...values, files: positionals });
    if (!result.issues) return result.value;
    const lines = result.issues.map(({ path: [name], message }) =>
      name === "files" ? "Give one file at a time" : `--${String(name)} ${message}`,
    );
    throw new Error(lines.join("\n"));
  } catch (error) {
    return fail(`${(error as Error).message}\n${USAGE}`);
  }
}

async function runReadmeExample(): Promise<void> {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  const folder = new URL("../.scratch/readme/", import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(filesIn(readme))) {
    const file = fileURLToPath(new URL(name, folder));
    writeFileSync(file, source);
    const { status, stderr } = variadic(file);
    if (status !== 0) fail(stderr);
  }
  const calls = new URL("calls.ts", folder);
  writeFileSync(calls, examplesIn(readme)[0]!);
  await import(calls.href);
}

async function printTable(path: string, settings: Settings, showsPreview: boolean): Promise<void> {
  // npm runs scripts in the project's root, and keeps the user's folder here.
  const file = resolve(process.env.INIT_CWD ?? ".", path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) fail(`${path}: there is no such file.`);
  try {
    const report = await createReport(await openAsBlob(file), settings, progressOn(process.stderr));
    console.log(reportText(report, showsPreview));
    if (report.numeric.length === 0) process.exitCode = 1;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    fail(`${path}: ${error.message}`);
  }
}

await command(named(readArguments()));
