import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";

/** A new repository with the working tree's files, so that uncommitted changes are tested too. */
function scratchRepository() {
  const folder = temporaryFolder();
  const files = run(
    inRepository(),
    "git",
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\n");
  for (const file of files.filter((name) => existsSync(inRepository(name))))
    cpSync(inRepository(file), join(folder, file));
  run(folder, "git", "init", "--initial-branch=main");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--message=Copy",
  );
  return folder;
}

test("npm installs it from git as variadic/core and variadic/wasm, with types and the command", () => {
  const project = temporaryFolder();
  createProject(project, [`git+file://${scratchRepository()}`, "typescript@5.9"]);
  const program = `import { fn, t } from "variadic/core";
    import { backend, named, sum } from "variadic/wasm";
    const total = fn("total").rest("values", t.number).implement(({ values }) => sum(values));
    const result: number = total(named({ values: new Float64Array(1e6).fill(0.1) }));
    // @ts-expect-error the types are not any
    const wrong: string = result;
    console.log(wrong, backend());`;
  for (const file of ["main.mts", "main.cts"]) writeFileSync(join(project, file), program);
  run(project, "npx", "tsc", "--strict", "--module", "nodenext", "main.mts", "main.cts");
  expect([run(project, "node", "main.mjs"), run(project, "node", "main.cjs")]).toEqual([
    "100000 wasm",
    "100000 wasm",
  ]);

  writeFileSync(
    join(project, "api.ts"),
    "/** @variadic */ export function f(a: string) { return a; }",
  );
  run(project, "npm", "exec", "--no", "--", "variadic", "api.ts");
  run(project, "npx", "tsc", "--strict", "--module", "nodenext", "api.generated.ts");
  expect(() => run(project, "node", "-e", 'require("./api.generated.js").f(1)')).toThrow(
    '"a" must be string',
  );
  // The package itself, and the compiler that this project asked for.
  expect(run(project, "npm", "ls", "--all", "--parseable").split("\n")).toHaveLength(3);
});

test("one changeset moves all the packages to the same version", () => {
  const folder = scratchRepository();
  const versions = () =>
    ["packages/core", "packages/wasm", "packages/compiler", "packages/reader", "apps/demo"].map(
      (path) => JSON.parse(readFileSync(join(folder, path, "package.json"))).version,
    );
  const next = `${Number.parseInt(versions()[0], 10) + 1}.0.0`;
  symlinkSync(inRepository("node_modules"), join(folder, "node_modules"));
  writeFileSync(
    join(folder, ".changeset/trial.md"),
    '---\n"@variadic/wasm": major\n---\n\nA trial.\n',
  );
  run(folder, "node_modules/.bin/changeset", "version");
  expect(versions()).toEqual([next, next, next, next, next]);
});
