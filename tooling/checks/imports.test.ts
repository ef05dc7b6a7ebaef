import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";

const LAYERS = [
  "values",
  "faults",
  "types",
  "signature",
  "binding",
  "overloads",
  "routes",
  "compile",
  "functions",
  "shape",
  "helpers",
  "boundaries",
  "numbers",
  "index.ts",
];

function importsIn(folder) {
  const files = readdirSync(inRepository(folder), { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.tsx?$/.test(file),
  );
  expect(files).not.toEqual([]);
  return files.flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(inRepository(folder, file), "utf8"));
    return importedFiles.map(({ fileName }) => ({
      file,
      target: fileName.startsWith(".") ? join(dirname(file), fileName) : fileName,
    }));
  });
}

test("a folder of the core imports only from itself and those above it, and from no package", () => {
  const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
  const imports = importsIn("packages/core/src").filter(({ target }) => !target.startsWith("#"));
  expect(
    imports.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file)),
  ).toEqual([]);
});

test("so does a folder of the numeric functions", () => {
  const layers = ["arithmetic", "kernels", "input", "algorithms", "declare", "api"];
  const layerOf = (path) => layers.indexOf(path.split(sep)[0]);
  const imports = importsIn("packages/core/src/numbers");
  expect(
    imports.filter(({ file, target }) => layerOf(file) < 0 || layerOf(target) > layerOf(file)),
  ).toEqual([]);
});

test("the WASM package reaches the core through two files only", () => {
  const crossing = importsIn("packages/wasm/src").filter(({ target }) =>
    target.includes(join("core", "src")),
  );
  expect([...new Set(crossing.map(({ file }) => file))].sort()).toEqual(["core.ts", "index.ts"]);
});

test("the demo imports the packages by name", () => {
  const imports = ["src", "cli"].flatMap((folder) => importsIn(`apps/demo/${folder}`));
  expect(imports.filter(({ target }) => target.includes("packages"))).toEqual([]);
});

test("a folder of the reader imports only from those above it", () => {
  const layerOf = (path) => ["cells", "columns", "roles"].indexOf(path.split(sep)[0]);
  const imports = importsIn("packages/reader/src").filter(({ file }) => layerOf(file) >= 0);
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});

test("in the compiler, reading and printing know nothing of each other, and only the command knows Node", () => {
  const imports = importsIn("packages/compiler/src").filter(
    ({ file }) => !file.startsWith("command"),
  );
  const stepOf = (path) =>
    ["model", "read", "runtime", "print", "command"].find((name) => path.startsWith(name + sep));
  const isAllowed = ({ file, target }) => {
    if (target.includes(join("core", "src")))
      return file === join("model", "core.ts") || stepOf(file) === "runtime";
    if (stepOf(target) === "runtime" && stepOf(file) === "print")
      return target.endsWith("library.ts");
    return stepOf(target)
      ? [stepOf(file), "model"].includes(stepOf(target)) ||
          (!stepOf(file) && stepOf(target) !== "command")
      : ["typescript", "pathe"].includes(target) && !/model|print/.test(stepOf(file));
  };
  expect(imports.filter((each) => !isAllowed(each))).toEqual([]);
});

/** Each circle as the files along it. An import of only types counts too. */
function circlesIn(imports) {
  const circles = [];
  const finished = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file]);
    else if (!finished.has(file)) {
      for (const next of imports) if (next.file === file) visit(next.target, [...way, file]);
      finished.add(file);
    }
  };
  for (const { file } of imports) visit(file, []);
  return circles;
}

test("a circle is found, and two ways to one file are none", () => {
  const graph = (...pairs) => pairs.map(([file, target]) => ({ file, target }));
  expect(circlesIn(graph("ab", "ac", "bd", "cd"))).toEqual([]);
  expect(circlesIn(graph("ab", "bc", "cd", "db"))).toEqual([["b", "c", "d", "b"]]);
});

test.each([
  "packages/core/src",
  "packages/wasm/src",
  "packages/compiler/src",
  "packages/reader/src",
  "apps/demo/src",
])("no files of %s import each other in a circle", (folder) =>
  expect(circlesIn(importsIn(folder))).toEqual([]),
);
