// The command on code that we did not write. The calls are those in the packages' own doc comments.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { COMMAND, inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";
import { pack } from "./pack.ts";

const project = temporaryFolder(afterAll);
const FIXTURES = inRepository("tooling/packaging/fixtures");
const OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  skipLibCheck: true,
  noEmit: true,
  types: ["node"],
};
const PACKAGES = [
  "es-toolkit@1.54.0",
  "ufo@1.6.4",
  "@tanstack/query-core@5.108.9",
  "immer@11.2.26",
];

beforeAll(() => {
  createProject(project, [pack("core", project), "@types/node@20", ...PACKAGES], {
    type: "module",
  });
  writeFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions: OPTIONS, files: [] }),
  );
});

function ownExamples(name) {
  const blocks = readFileSync(join(FIXTURES, "examples.txt"), "utf8").split(/^--- /m);
  return blocks
    .filter((block) => block.startsWith(`${name}\n`))
    .map((block) => block.slice(name.length));
}

/** The output has a copy of each function's doc comment. */
function examplesIn(output) {
  return [...output.replace(/^ \* ?(?!\/)/gm, "").matchAll(/^@example\b(.*?)(?=^@|^ \*\/)/gms)].map(
    ([, text]) => (/```\w*\n(.*?)```/s.exec(text)?.[1] ?? text).replace(/^import .*/gm, ""),
  );
}

/** The errors in each example, as a module that imports from `from` all that it does not declare. */
function typeCheck(folder, from, examples) {
  const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, project);
  options.typeRoots = [join(project, "node_modules/@types")];
  const files = examples.map((code, at) => {
    const file = join(folder, `example-${at}.ts`);
    const used = from.names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    writeFileSync(
      file,
      `import { ${used} } from "${from.specifier}";\nexport async function example() {${code}\n}`,
    );
    return file;
  });
  const program = ts.createProgram([join(folder, "checked.ts"), ...files], options);
  const errorsIn = (file) =>
    [program.getSyntacticDiagnostics, program.getSemanticDiagnostics]
      .flatMap((get) => get(program.getSourceFile(file)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  return { ofOutput: () => errorsIn(join(folder, "checked.ts")), ofExamples: files.map(errorsIn) };
}

const ENTRIES = [
  ["es-toolkit", "es-toolkit", 400],
  ["es-toolkit-compat", "es-toolkit/compat", 400],
  ["ufo", "ufo", 50],
  ["query-core", "node_modules/@tanstack/query-core/src", 15],
  ["immer", "node_modules/immer/src", 15],
];

test.each(
  ["declarations", "standalone"].flatMap((output) => ENTRIES.map((entry) => [output, ...entry])),
)(
  "the %s output of %s compiles, and calls that compile give what they gave",
  async (output, name, source, leastCalls) => {
    const folder = join(project, `${name}-${output}`);
    mkdirSync(folder);
    const isShipped = source.startsWith("node_modules");
    if (isShipped) cpSync(join(project, source), join(folder, "src"), { recursive: true });
    const specifier = isShipped ? `./src/${name === "immer" ? name : "index"}` : source;
    const summary = run(
      folder,
      "node",
      COMMAND,
      isShipped ? `${specifier}.ts` : source,
      "--all",
      ...(output === "standalone" ? ["--standalone"] : []),
      "--out",
      "checked.ts",
    );
    console.log(name, summary);
    expect(summary).toMatch(/^Wrote checked.ts: /);

    writeFileSync(join(folder, "plain.ts"), `export * from "${specifier}";`);
    const entryPoints = ["plain.ts", "checked.ts"].map((file) => join(folder, file));
    buildSync({
      entryPoints,
      outdir: folder,
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
      keepNames: true,
      logLevel: "error",
    });
    const exportsOf = (file) =>
      run(
        folder,
        "node",
        "-e",
        `import("./${file}").then((all) => console.log(Object.keys(all).join()))`,
      ).split(",");
    const names = exportsOf("plain.js");
    expect(exportsOf("checked.js").filter((each) => each !== "default")).toEqual(names);

    const all = [
      ...examplesIn(readFileSync(join(folder, "checked.ts"), "utf8")),
      ...ownExamples(name),
    ];
    const { ofExamples: plainErrors } = typeCheck(folder, { specifier, names }, all);
    const examples = all.filter((_, at) => plainErrors[at].length === 0);
    expect(examples).toEqual(expect.arrayContaining(ownExamples(name)));
    const checked = typeCheck(folder, { specifier: "./checked", names }, examples);
    expect(checked.ofOutput()).toEqual([]);
    expect(
      examples.flatMap((code, at) => checked.ofExamples[at].map((error) => code + error)),
    ).toEqual([]);

    const scripts = examples.map((code) => ts.transpile(code, { target: ts.ScriptTarget.ES2022 }));
    writeFileSync(join(folder, "examples.json"), JSON.stringify(scripts));
    const [expected, actual] = ["plain.js", "checked.js"].map((file) =>
      JSON.parse(
        run(
          folder,
          "node",
          join(FIXTURES, "run-examples.mjs"),
          join(folder, file),
          "examples.json",
        ),
      ),
    );
    console.log(name, `${examples.length} examples, ${expected.flat().length} calls`);
    expect(actual).toEqual(expected);
    expect(expected.flat().length).toBeGreaterThan(leastCalls);
  },
);
