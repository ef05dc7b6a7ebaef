// tsx command-line.ts a.txt b.txt -n 5 --no-colour --ignore-case

import { type ParseArgsConfig, parseArgs } from "node:util";
import { fn, named, signatureOf, t, toStandardSchema } from "@variadic/core";

const search = fn("search")
  .doc("Searches files")
  .rest("files", t.string, { min: 1 })
  .option("limit", t.int, { default: 10, aliases: ["n"], doc: "The most lines to show" })
  .option("ignoreCase", t.boolean, { default: false, aliases: ["i"], doc: "Take A for a" })
  .option("colour", t.boolean, { default: true, doc: "Highlight the matches" })
  .option("exclude", t.array(t.string), { default: [], doc: "A file to skip; may be repeated" })
  .implement((settings) => JSON.stringify(settings));

const { name, doc, parameters } = signatureOf(search);
type Flag = (typeof parameters)[number];
const HELP: Flag = {
  name: "help",
  kind: "option",
  type: "boolean",
  required: false,
  aliases: ["h"],
  doc: "Show this",
};
const flags = [...parameters.filter(({ kind }) => kind === "option"), HELP];

const longOf = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
/** An alias of one letter is the short flag. */
const shortOf = ({ aliases }: Flag) => aliases?.find(({ length }) => length === 1);

function helpLine(flag: Flag): string {
  const short = shortOf(flag) ? `-${shortOf(flag)}, ` : "    ";
  const isSwitch = flag.type === "boolean";
  const long = `--${flag.default === true ? "[no-]" : ""}${longOf(flag.name)}`;
  const value = isSwitch ? "" : ` <${flag.type.replace("[]", "")}>`;
  const fallback = isSwitch || !String(flag.default ?? "") ? "" : ` (default: ${flag.default})`;
  return `  ${(short + long + value).padEnd(24)}${flag.doc}${fallback}`;
}

const options: NonNullable<ParseArgsConfig["options"]> = {};
for (const flag of flags) {
  const short = shortOf(flag);
  options[longOf(flag.name)] = {
    type: flag.type === "boolean" ? "boolean" : "string",
    multiple: flag.type.endsWith("[]"),
    ...(short && { short }),
  };
}

function fail(...lines: string[]): never {
  console.error([...lines, `Try ${name} --help`].join("\n"));
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options, allowPositionals: true, allowNegative: true });
  } catch (error) {
    return fail((error as Error).message);
  }
}

const { values, positionals } = readArguments();
const { help, ...given } = values;
if (help) {
  console.log([doc, `Usage: ${name} <files>... [options]`, ...flags.map(helpLine)].join("\n"));
} else {
  const { validate } = toStandardSchema(search, { from: "strings" })["~standard"];
  const result = validate({ ...given, files: positionals });
  if (result.issues) {
    const subjectOf = (key: string) => (key === "files" ? "<files>" : `--${longOf(key)}`);
    fail(...result.issues.map(({ path, message }) => `${subjectOf(String(path[0]))} ${message}`));
  }
  console.log(search(named(result.value)));
}
