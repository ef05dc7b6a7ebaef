import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { projectWith } from "../../test/command.ts";

const SOURCE = `throw new Error("the source must not run");
/** @variadic */
export function f(a: string, b: \`b\${string}\`) {}`;
const OUTPUT = "my src/api.generated.ts";
const create = () => projectWith({ "my src/api.ts": SOURCE });

test("it writes the file and ends with one line, and --verbose lists what is checked less strictly", () => {
  const { run, read } = create();
  const last = `Wrote ${OUTPUT}: 1 function; 1 of 2 parameters are checked less strictly than their types say.\n`;
  expect(run("my src/api.ts")).toEqual({ status: 0, stdout: last, stderr: "" });
  expect(read(OUTPUT)).toContain('fn("f")');
  expect(run("my src/api.ts", "--verbose").stdout).toBe(`f: b (a template of strings)\n${last}`);
});

test("the same input gives the same bytes in another folder, and a current file is not touched", () => {
  const [one, other] = [create(), create()];
  one.run("my src/api.ts");
  const { mtimeMs } = statSync(join(one.cwd, OUTPUT));
  one.run("./my src/../my src/api.ts");
  other.run(join(other.cwd, "my src/api.ts"), "--project", ".");
  expect(other.read(OUTPUT)).toBe(one.read(OUTPUT));
  expect(statSync(join(one.cwd, OUTPUT)).mtimeMs).toBe(mtimeMs);
});

test("--check writes nothing, and tells a missing or stale file from a current one", () => {
  const { cwd, run, read, write } = create();
  const check = () => run("my src/api.ts", "--check");
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("is missing") });
  expect(existsSync(join(cwd, OUTPUT))).toBe(false);
  run("my src/api.ts");
  write(OUTPUT, `\uFEFF${read(OUTPUT).replaceAll("\n", "\r\n")}`);
  expect(check().status).toBe(0);
  write("my src/api.ts", SOURCE.replace("a: string", "a: number"));
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("is stale") });
  expect(read(OUTPUT)).toContain('"a", t.string');
});

test("it replaces only a file of its own, and after a problem none", () => {
  const { cwd, run, read, write } = create();
  write("mine.ts", "// Mine.");
  expect(run("my src/api.ts", "--out", "mine.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not written by variadic"),
  });
  expect(read("mine.ts")).toBe("// Mine.");
  run("my src/api.ts", "--out", "new/out.ts");
  const before = read("new/out.ts");
  expect(before).toContain('"../my src/api.js"');
  write("my src/api.ts", SOURCE.replace("@variadic", "@variadic skip"));
  expect(run("my src/api.ts", "--out", "new/out.ts")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^my src\/api.ts:2:5: /),
  });
  expect([read("new/out.ts"), readdirSync(join(cwd, "new"))]).toEqual([before, ["out.ts"]]);
});

test.each([
  [[], "give an entry"],
  [["a.ts", "b.ts"], "give one entry"],
  [["my src/api.ts", "--al"], "Unknown option '--al'"],
  [["my src/api.ts", "--out"], "argument missing"],
  [["my src/api.ts", "--out", "out.js"], "a file that ends in .ts"],
  [["my src/api.ts", "--out", "my src/api.ts"], "would replace the entry"],
  [["my src/api.ts", "--out", "tsconfig.json/out.ts"], "cannot be accessed"],
  [["my src/api.ts", "--project", "none.json"], "there is no project"],
  [["none.ts"], "none.ts is no TypeScript or JavaScript file"],
  [["none", "--out", "out.ts"], "no package that can be imported"],
])("%j gets one line of error", (args, cause) => {
  const { status, stderr } = create().run(...args);
  expect([status, stderr.split("\n")]).toEqual([1, [expect.stringContaining(cause), ""]]);
});

test("--help and --version", () => {
  const { run } = create();
  expect(run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Usage: variadic"),
  });
  expect(run("--version").stdout).toBe(`${manifest.version}\n`);
});

test("--watch outlives a problem, and follows the imported files", async () => {
  const { start, read, write } = projectWith({
    "api.ts":
      'import type { A } from "./types/a.js";\n/** @variadic */\nexport function f(a: A) {}',
  });
  const printed = start("api.ts", "--watch");
  const soon = (get) => expect.poll(get, { timeout: 60_000 });
  await soon(printed).toContain("cannot be resolved");
  for (const type of ["string", "boolean"]) {
    write("types/a.ts", `export type A = ${type};`);
    await soon(() => read("api.generated.ts")).toContain(`t.${type}`);
  }
});

test("--standalone needs no package of ours, and so takes no --from", () => {
  const project = projectWith({
    "api.ts": "/** @variadic */ export function f(a: string) {}",
    "node_modules/@variadic/core/package.json": "{}",
  });
  expect(project.run("api.ts", "--standalone")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("api.generated.ts")).not.toContain("@variadic");
  expect(project.run("api.ts", "--check").status).toBe(1);
  expect(project.run("api.ts", "--standalone", "--from", "a").stderr).toContain(
    "--from does not go with it",
  );
});
