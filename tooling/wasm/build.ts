import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import binaryen from "binaryen";
import { inRepository } from "../paths.ts";
import { CRATE, currentHashes, HASH_FILE, MODULE_FILE, TYPES_FILE } from "./sources.ts";

/** In wasm-pack's declarations: each function of the crate, whose parameters are all numbers. */
const KERNEL_DECLARATION = /^export function (\w+)\((\w+: number(, )?)+\): \w+;$/gm;
const FEATURES = ["simd", "bulk-memory", "sign-ext", "nontrapping-float-to-int", "mutable-globals"];

const packed = join(CRATE, "target/pkg");
const options = [
  "--release",
  "--target",
  "web",
  "--mode",
  "no-install",
  "--no-pack",
  "--out-dir",
  packed,
];
// Panic messages name source files, and the builder's folders must not end up in the module.
execFileSync("cargo", ["check", "--locked", "--target", "wasm32-unknown-unknown"], {
  cwd: CRATE,
  stdio: "inherit",
});
const registries = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry/src");
const remaps = readdirSync(registries).map(
  (name) => `--remap-path-prefix=${join(registries, name)}=crates`,
);
const config = `target.wasm32-unknown-unknown.rustflags=${JSON.stringify(remaps)}`;
execFileSync("wasm-pack", ["build", ...options, "--", "--locked", "--config", config], {
  cwd: CRATE,
  stdio: "inherit",
});

// wasm-bindgen's glue serves one instance, and pins have others. The kernels take only
// numbers, so the module needs none of it: without the glue's exports, wasm-opt drops its imports.
const declarations = readFileSync(join(packed, "variadic_kernels.d.ts"), "utf8");
const kernels = [...declarations.matchAll(KERNEL_DECLARATION)];
const wanted = ["memory", ...kernels.map(([, name]) => name)];
const header = "// wasm-pack's declarations of the kernels. `pnpm build:wasm` writes this file.";
writeFileSync(TYPES_FILE, `${[header, ...kernels.map(([line]) => line).sort()].join("\n")}\n`);
const bytes = readFileSync(join(packed, "variadic_kernels_bg.wasm"));
const module = binaryen.readBinary(bytes);
for (const { name } of WebAssembly.Module.exports(new WebAssembly.Module(bytes))) {
  if (!wanted.includes(name)) module.removeExport(name);
}
module.setFeatures(binaryen.Features.All);
const trimmed = join(packed, "trimmed.wasm");
writeFileSync(trimmed, module.emitBinary());

const wasmOpt = inRepository("tooling/node_modules/binaryen/bin/wasm-opt");
const flags = [
  "-O3",
  "--strip-debug",
  "--strip-producers",
  "--strip-target-features",
  ...FEATURES.map((name) => `--enable-${name}`),
];
execFileSync(process.execPath, [wasmOpt, trimmed, ...flags, "-o", MODULE_FILE], {
  stdio: "inherit",
});
writeFileSync(HASH_FILE, `${JSON.stringify(currentHashes(), null, 2)}\n`);
console.log(`Built kernels.wasm: ${readFileSync(MODULE_FILE).length} bytes`);
