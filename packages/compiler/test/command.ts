import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

const COMMAND = join(import.meta.dirname, "../dist/variadic.cjs");

/** A project on disk, in a folder with a space, where the built command runs. */
export function projectWith(sources) {
  const cwd = mkdtempSync(join(tmpdir(), "variadic project "));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  const all = {
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] } }',
    "node_modules/@variadic/core/package.json": '{ "name": "@variadic/core" }',
    ...sources,
  };
  for (const [path, text] of Object.entries(all)) write(path, text);
  return {
    cwd,
    write,
    read: (path) => readFileSync(join(cwd, path), "utf8"),
    run(...args) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
        cwd,
        encoding: "utf8",
      });
      return { status, stdout, stderr };
    },
    /** Gives a function that tells all that the command has printed. */
    start(...args) {
      const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
      onTestFinished(() => child.kill());
      let printed = "";
      for (const stream of [child.stdout, child.stderr])
        stream.on("data", (chunk) => {
          printed += chunk;
        });
      return () => printed;
    },
  };
}
