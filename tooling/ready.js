// Installs and builds what `npm start` or `npm run example` needs, in silence unless that fails.
// It runs before anything is installed, and does nothing while no source has changed.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const inEach = (...names) =>
  ["core", "wasm", "compiler"].flatMap((folder) =>
    names.map((name) => `packages/${folder}/${name}`),
  );
const PACKAGES = [
  "pnpm-lock.yaml",
  "tooling/config",
  "packages/wasm/module",
  ...inEach("src", "dist", "package.json", "tsdown.config.ts"),
];
const DEMO = ["src", "dist", "index.html", "vite.config.ts"].map((name) => `apps/demo/${name}`);
const TARGETS = {
  packages: { script: "build:packages", paths: PACKAGES },
  demo: {
    script: "build",
    paths: [...PACKAGES, ...DEMO, "packages/reader/src", "examples/recipes", "docs", "README.md"],
  },
};

function describe(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return `${path} ${found?.size} ${found?.mtimeMs}`;
  return readdirSync(path)
    .map((name) => describe(join(path, name)))
    .join("\n");
}

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}`);
  process.exit(1);
}

const name = process.argv[2];
const { script, paths } = TARGETS[name];
const stamp = `node_modules/.ready-${name}`;
const fingerprint = () => createHash("sha256").update(paths.map(describe).join("\n")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint()) {
  console.error(`Installing, and building the ${name}…`);
  run(`npm run --silent setup && npm run --silent pnpm -- run ${script}`);
  writeFileSync(stamp, fingerprint());
}
