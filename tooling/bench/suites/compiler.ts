// The command `variadic` beside `tsc --noEmit`, each as a whole process on the same project.

import type { Case, Contender, Suite } from "../harness/case.ts";

const PER_FILE = 10;

interface Size {
  readonly count: number;
  readonly lib: readonly string[];
}

function moduleOf(file: number): string {
  const functions = Array.from({ length: PER_FILE }, (_, index) => {
    const id = file * PER_FILE + index;
    return `export interface Options${id} { /** The order. */ sort?: "asc" | "desc"; tags?: string[]; retry?: { limit?: Count } }
      /** Finds things. @param query What to find. @variadic */
      export function find${id}(query: string, owner: User, limit: Count = 10, { sort = "asc", tags = [] }: Options${id} = {}) {
        return [query, owner.name, sort, ...tags].slice(0, limit);
      }`;
  });
  return ['import type { Count, User } from "./types.js";', ...functions].join("\n");
}

function projectOf({ count, lib }: Size): Record<string, string> {
  const names = Array.from({ length: count / PER_FILE }, (_, file) => `part${file}`);
  return {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", skipLibCheck: true, types: [], lib },
    }),
    "types.ts": `/** @integer @minimum 1 */
      export type Count = number;
      export interface User { name: string; born: Date; roles: Set<string> }`,
    "api.ts": names.map((name) => `export * from "./${name}.js";`).join("\n"),
    ...Object.fromEntries(names.map((name, file) => [`${name}.ts`, moduleOf(file)])),
  };
}

/** Runs a script of one of this package's dependencies in a new project. */
function running(size: Size, name: string, script: string, ...args: string[]): Contender {
  return async () => {
    // By a variable, since the suites are bundled for a browser too.
    const builtIn = (module: string) => import(`node:${module}`);
    const [fs, { execFileSync }, { createRequire }, { tmpdir }] = await Promise.all(
      ["fs", "child_process", "module", "os"].map(builtIn),
    );
    const cwd = fs.mkdtempSync(`${tmpdir()}/variadic-bench-`);
    process.on("exit", () => fs.rmSync(cwd, { recursive: true }));
    for (const [file, text] of Object.entries(projectOf(size)))
      fs.writeFileSync(`${cwd}/${file}`, text);
    const manifest: string = createRequire(process.argv[1]).resolve(`${name}/package.json`);
    return () =>
      execFileSync(process.execPath, [manifest.replace(/package.json$/, script), ...args], {
        cwd,
        stdio: "pipe",
      });
  };
}

const variadic = (size: Size) => running(size, "@variadic/compiler", "dist/variadic.cjs", "api.ts");
const tsc = (size: Size) => running(size, "typescript", "bin/tsc", "--noEmit");

function beside(name: string, size: Size, peer: Contender, atMost: number): Case {
  return {
    name,
    units: 1e6,
    timings: { Variadic: "first", Peer: "first" },
    contenders: { Variadic: variadic(size), Peer: peer },
    targets: [{ ours: "Variadic", peer: "Peer", atMost }],
  };
}

const SERVER: Size = { count: 250, lib: ["es2022"] };
const PAGE: Size = { count: 250, lib: ["es2022", "dom"] };

export const COMPILER_SUITE: Suite = {
  title: "The command, ms a run",
  isPublished: true,
  cases: [
    beside("250 functions, beside `tsc --noEmit`", SERVER, tsc(SERVER), 1.5),
    beside("The same with the DOM's types", PAGE, tsc(PAGE), 1.5),
    beside("2,500 functions, beside 250", { ...SERVER, count: 2500 }, variadic(SERVER), 12),
  ],
};
