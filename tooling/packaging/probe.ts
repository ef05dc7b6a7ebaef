import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "./consumer.ts";
import { PACKAGES, pack } from "./pack.ts";

/** What `fixtures/probe.cjs` says of one package. */
export const answer = (backend: string): string => `db:5432:false db:5432:true 100000 ${backend}`;
export const EXPECTED = `${answer("js")}, ${answer("wasm")}`;

/** Makes `folder` a project with the fixtures, both tarballs and these other packages. */
export function createProbeProject(folder: string, others: string[]): void {
  cpSync(new URL("fixtures", import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, "expected.txt"), EXPECTED);
  createProject(folder, [...PACKAGES.map((name) => pack(name, folder)), ...others]);
}
