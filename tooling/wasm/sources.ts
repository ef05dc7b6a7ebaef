import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inRepository } from "../paths.ts";

export const CRATE = inRepository("packages/wasm/crate");
export const MODULE_FILE = inRepository("packages/wasm/module/kernels.wasm");
export const TYPES_FILE = inRepository("packages/wasm/module/kernels.d.ts");
export const HASH_FILE = inRepository("packages/wasm/module/hashes.json");

function sha256(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

/** The hashes of all that goes into the module, and of the module with its types. */
export function currentHashes(crate = CRATE): { sources: string; module: string } {
  const rust = readdirSync(join(crate, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs"))
    .map((file) => `src/${file.replaceAll("\\", "/")}`);
  const files = ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", ...rust.sort()];
  return {
    sources: sha256(...files.flatMap((file) => [`${file}\0`, readFileSync(join(crate, file))])),
    module: sha256(readFileSync(MODULE_FILE), readFileSync(TYPES_FILE)),
  };
}
