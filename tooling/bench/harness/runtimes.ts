import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, buildSync } from "esbuild";
import { launchBrowser } from "../../browser.ts";
import { execute } from "../../execute.ts";
import { createProject } from "../../packaging/consumer.ts";
import { unpackInto } from "../../packaging/pack.ts";
import { inRepository } from "../../paths.ts";
import type { Case, Measurement } from "./case.ts";

const PACKAGES = { bun: ["bun", "1.5.0"], "node 24": ["node", "24"] } as const;

const SCRATCH = inRepository("tooling/.scratch/bench");
const CHILD = join(SCRATCH, "child.mjs");
/** A contender finds its bundles here, beside its own script. */
export const PROGRAMS = join(SCRATCH, "programs");
const PAGE_SCRIPT = join(SCRATCH, "page.js");

/** The path of another runtime, which npm fetches on first use. */
function installed(runtime: keyof typeof PACKAGES): string {
  const [name, version] = PACKAGES[runtime];
  const folder = inRepository("tooling/.scratch/runtimes", name + version);
  const executable = join(folder, "node_modules/.bin", name);
  if (!existsSync(executable)) {
    mkdirSync(folder, { recursive: true });
    createProject(folder, [`${name}@${version}`]);
  }
  return executable;
}

/** The children run as plain JavaScript beside the packed builds, as a user's program would. */
export function prepareChildren(): void {
  rmSync(SCRATCH, { recursive: true, force: true });
  unpackInto(SCRATCH);
  const build = (entry: string, options: BuildOptions) =>
    buildSync({ entryPoints: [inRepository("tooling/bench", entry)], bundle: true, ...options });
  build("child.ts", { outfile: CHILD, packages: "external", platform: "node", format: "esm" });
  // The reader is private, and has no build of its own.
  buildSync({
    entryPoints: [fileURLToPath(import.meta.resolve("@variadic/reader"))],
    outfile: join(SCRATCH, "node_modules/@variadic/reader/index.js"),
    bundle: true,
    format: "esm",
    external: ["@variadic/wasm"],
  });
  writeFileSync(
    join(SCRATCH, "node_modules/@variadic/reader/package.json"),
    '{"type":"module","exports":"./index.js"}',
  );
  build("in-browser.ts", { outfile: PAGE_SCRIPT, globalName: "bench" });
}

async function measureInBrowser(index: number, label: string): Promise<Measurement> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: PAGE_SCRIPT });
    const nanoseconds = await page.evaluate<number>(
      `bench.measure(${index}, ${JSON.stringify(label)})`,
    );
    return { nanoseconds, extraMegabytes: 0 };
  } finally {
    await browser.close();
  }
}

/** Runs one contender in a process of its own, on the cases of one program. */
export async function measure(
  { runtime, nodeFlags = [] }: Case,
  suite: string,
  indices: readonly number[],
  label: string,
): Promise<Measurement[]> {
  if (runtime === "chromium") return [await measureInBrowser(indices[0]!, label)];
  const executable = runtime ? installed(runtime) : process.execPath;
  const args = [...nodeFlags, CHILD, suite, label, ...indices.map(String)];
  return JSON.parse(execute(executable, args).stdout);
}
