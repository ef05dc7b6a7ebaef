import { parseArgs } from "node:util";
import { Problem } from "../model/problem.ts";

export const HELP = `Usage: variadic <entry> [options]

Writes a module that exports all that the entry does, with each function or class
that is marked @variadic replaced by a checked one. The entry is a TypeScript or
JavaScript file, or the name of an installed package.

  --standalone      Write the checks out, so that the module imports nothing of ours
  --all             Every exported function and class counts as marked
  --out <file>      The file to write. By default <entry>.generated.ts
  --project <file>  The tsconfig.json. By default the nearest one
  --from <module>   Where fn is imported from. By default the installed package
  --check           Write nothing, and exit with 1 if the file is missing or stale
  --watch           Write again whenever a source changes
  --verbose         List the parameters that are checked less strictly than typed
  --help            Show this text
  --version         Show the version`;

const OPTIONS = {
  standalone: { type: "boolean" },
  all: { type: "boolean" },
  out: { type: "string" },
  project: { type: "string" },
  from: { type: "string" },
  check: { type: "boolean" },
  watch: { type: "boolean" },
  verbose: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
export type Arguments = Parsed["values"] & { readonly entry: string };

function refuse(cause: string): never {
  throw new Problem(undefined, `${cause}. See variadic --help`);
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message.split(/\.\s/)[0]!);
  }
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = parse(args);
  if (positionals.length !== 1 && !values.help && !values.version)
    refuse(
      positionals.length === 0
        ? "give an entry, such as src/api.ts"
        : `give one entry, and not ${positionals.length}`,
    );
  if (values.check && values.watch) refuse("--check and --watch do not go together");
  if (values.standalone && values.from !== undefined)
    refuse("--standalone imports nothing, so --from does not go with it");
  return { ...values, entry: positionals[0] ?? "" };
}
