import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";
import { pack } from "./pack.ts";
import { COMPILERS, TYPESCRIPT_VERSIONS } from "./versions.ts";

const project = temporaryFolder(afterAll);
const EXPECTED = "a 10 desc,db:80,1,2,true,no-match";
const STRICT = {
  strict: true,
  target: "es2022",
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  declaration: true,
  skipLibCheck: true,
  types: [],
};

beforeAll(() => {
  const ours = [pack("core", project), pack("compiler", project)];
  createProject(project, [...ours, ...COMPILERS, "node@24"], { type: "module" });
});

/** A folder with the fixtures and their output, for a project that spells its imports with `extension`. */
function generate(name, extension, options, flags) {
  const folder = join(project, name);
  const fixture = (file) => readFileSync(inRepository("tooling/packaging/fixtures", file), "utf8");
  mkdirSync(folder);
  writeFileSync(join(folder, "signatures.ts"), fixture("signatures.ts"));
  const user = fixture("signatures-user.ts").replace('.generated.ts"', `.generated${extension}"`);
  // A standalone output knows nothing of `named`.
  const byPosition = user.replace(/^import \{ named.*/, "").replace(/named\((.*?)\)/, "10, $1");
  writeFileSync(join(folder, "user.ts"), flags.includes("--standalone") ? byPosition : user);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { ...STRICT, ...options } }),
  );
  expect(
    run(project, "npm", "exec", "--no", "--", "variadic", `${name}/signatures.ts`, ...flags),
  ).toMatch(/^Wrote .*5 functions and 1 class/);
  return folder;
}

test("the tarball passes publint, installs alone, and has the licences of what it carries", () => {
  const folder = temporaryFolder();
  const tarball = pack("compiler", folder);
  expect(
    run(
      inRepository("tooling"),
      "node_modules/.bin/publint",
      "--strict",
      "--level=warning",
      tarball,
    ),
  ).toContain("All good");
  expect(run(folder, "tar", "tzf", tarball)).toContain("package/dist/licenses/typescript.txt");
  createProject(folder, [tarball]);
  expect(run(folder, "npm", "ls", "--all", "--parseable").split("\n")).toHaveLength(2);
});

describe.each([
  ["declarations", []],
  ["standalone", ["--standalone"]],
])("the %s output", (output, flags) => {
  test.each([
    ["nodenext", ".js", { module: "nodenext" }],
    ["bundler", "", { module: "esnext", moduleResolution: "bundler" }],
  ])("compiles on each TypeScript under %s", (name, extension, options) => {
    const folder = generate(`${output}-${name}`, extension, { ...options, outDir: "out" }, flags);
    for (const version of Object.keys(TYPESCRIPT_VERSIONS))
      expect(run(folder, "node", `../node_modules/ts-${version}/bin/tsc`), version).toBe("");
    if (extension) expect(run(folder, "node", "out/user.js")).toBe(EXPECTED);
  });

  test("runs under Node's own stripping of types", () => {
    const options = { module: "nodenext", allowImportingTsExtensions: true, noEmit: true };
    const folder = generate(`${output}-stripped`, ".ts", options, flags);
    expect(run(folder, join(project, "node_modules/.bin/node"), "--no-warnings", "user.ts")).toBe(
      EXPECTED,
    );
  });
});
