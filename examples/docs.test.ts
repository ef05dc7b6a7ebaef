import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { variadic } from "./command.ts";
import { compile } from "./compile.ts";
import { examplesIn, filesIn } from "./markdown.ts";

// The recipes have their own test. On every other page, the examples form one program.
const PAGES = [
  "README.md",
  "packages/core/README.md",
  "packages/wasm/README.md",
  ...readdirSync("../docs").map((file) => `docs/${file}`),
].filter((page) => page.endsWith(".md") && page !== "docs/recipes.md");
const CLAIM = /^(?:console\.log\((.*)\)|(.*)); +\/\/ (=> .*|throws \S+).*$/gm;

const programs = PAGES.map((page) => ({
  page,
  name: page.replace(/\W/g, "-"),
  code: examplesIn(readFileSync(`../${page}`, "utf8")).join("\n"),
})).filter(({ code }) => code !== "");

rmSync(".scratch/docs", { recursive: true, force: true });
mkdirSync(".scratch/docs", { recursive: true });

// It comes first, as the examples import what it writes.
test.each([
  ["README.md", "url", []],
  ["docs/compiler.md", "api", []],
  ["docs/standalone.md", "net", ["--standalone"]],
])(
  "the command writes what %s shows",
  (page, name, flags) => {
    const files = filesIn(readFileSync(`../${page}`, "utf8"));
    writeFileSync(`.scratch/docs/${name}.ts`, files[`${name}.ts`]);
    expect(variadic(`.scratch/docs/${name}.ts`, ...flags)).toEqual({ stderr: "", status: 0 });
    expect(readFileSync(`.scratch/docs/${name}.generated.ts`, "utf8")).toContain(
      files[`${name}.generated.ts`] ?? `export const ${name} = fn(`,
    );
  },
  60_000,
);

test.each(programs)("the examples in $page do what they say", async ({ name, code }) => {
  expect.hasAssertions();
  const checked = code.replace(
    CLAIM,
    (_, logged, bare, outcome) =>
      `expectOutcome(() => ${logged ?? bare}, ${JSON.stringify(outcome)});`,
  );
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  // TypeScript lowers the decorators, which neither vitest nor Node does.
  const { outputText } = ts.transpileModule(
    `import { expectOutcome } from "../../outcome.ts";\n${checked}`,
    {
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
    },
  );
  writeFileSync(`.scratch/docs/${name}.run.ts`, outputText);
  await import(/* @vite-ignore */ `./.scratch/docs/${name}.run.ts`);
});

test("the examples compile", () => {
  for (const { name, code } of programs) writeFileSync(`.scratch/docs/${name}.ts`, code);
  const files = programs.map(({ name }) => `${name}.ts`);
  expect(compile("docs", files)).toEqual({ stdout: "", status: 0 });
}, 120_000);
