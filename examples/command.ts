import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("@variadic/compiler/package.json"));

/** Runs the command `variadic`. */
export function variadic(...args: string[]): { stderr: string; status: number | null } {
  const command = [join(PACKAGE, "dist/variadic.cjs"), ...args];
  const { stderr, status } = spawnSync(process.execPath, command, { encoding: "utf8" });
  return { stderr, status };
}
