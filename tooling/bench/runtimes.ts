import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "../packaging/consumer.ts";
import { inRepository } from "../paths.ts";

const PACKAGES = { bun: "bun@1.5.0" };

/** The path of another runtime, which npm fetches on first use. */
export function installed(name: keyof typeof PACKAGES): string {
  const folder = inRepository("tooling/.scratch/runtimes", name);
  const executable = join(folder, "node_modules/.bin", name);
  if (!existsSync(executable)) {
    mkdirSync(folder, { recursive: true });
    createProject(folder, [PACKAGES[name]]);
  }
  return executable;
}
