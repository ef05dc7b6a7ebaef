import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Runs the type checker on `files`, from a project in the folder `.scratch/<name>`. */
export function compile(name: string, files: string[]): { stdout: string; status: number | null } {
  const folder = `.scratch/${name}`;
  const config = { extends: "../../tsconfig.json", files, include: [] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  return { stdout, status };
}
