import { mkdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { execute } from "../execute.ts";
import { inRepository } from "../paths.ts";

export const PACKAGES = ["core", "wasm"] as const;

/** Packs a built package as it would be published, and gives the tarball's path. */
export function pack(name: (typeof PACKAGES)[number] | "compiler", folder: string): string {
  const tarball = join(folder, `variadic-${name}.tgz`);
  mkdirSync(folder, { recursive: true });
  execute("pnpm", ["pack", "--out", tarball], { cwd: inRepository("packages", name) });
  return tarball;
}

/** Puts the packed builds where code in `folder` finds them by name. */
export function unpackInto(folder: string): void {
  mkdirSync(join(folder, "node_modules/@variadic"), { recursive: true });
  for (const name of PACKAGES) {
    execute("tar", ["xzf", basename(pack(name, folder))], { cwd: folder });
    renameSync(join(folder, "package"), join(folder, "node_modules/@variadic", name));
  }
}
