import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder } from "../temporary-folder.ts";
import { run } from "./consumer.ts";
import { answer, createProbeProject, EXPECTED } from "./probe.ts";

// The last React Native whose tools run on Node 20, and the last Hermes that has a shell on npm.
const REACT_NATIVE = [
  "metro@0.83.8",
  "@react-native/metro-babel-transformer@0.83.10",
  "@babel/core@7",
  "@babel/runtime@7",
  "hermes-engine-cli@0.12.0",
];
const HERMES_FOLDER = { darwin: "osx-bin", win32: "win64-bin" }[process.platform] ?? "linux64-bin";
const WITHOUT_WASM = `${answer("js")}, ${answer("js")}`;

const project = temporaryFolder(afterAll);
const tool = (name, ...args) => run(project, join(project, "node_modules/.bin", name), ...args);
const linesOf = (...command) => run(project, ...command).split(/\r?\n/);
const onNode = [];

beforeAll(() => {
  createProbeProject(project, ["esbuild@0.28", ...REACT_NATIVE]);
  tool("esbuild", "shell.js", "--bundle", "--outfile=out/shell.js");
  onNode.push(...linesOf(process.execPath, "out/shell.js").slice(1));
  expect(onNode[0]).toMatch(/^\[1e\+308,5e-324,.*"ArgumentError"/);
});

// Debian has these two shells as packages: see .ci/run.
test.runIf(process.platform === "linux").each([
  ["Safari's engine", "jsc"],
  ["Firefox 102's engine", "js102"],
])("%s gives Node's answers", (_, shell) => {
  expect(linesOf(shell, "out/shell.js")).toEqual([EXPECTED, ...onNode]);
});

describe("a Metro bundle, made with React Native's stock preset", () => {
  beforeAll(() => {
    tool("metro", "build", "shell.js", "--config=metro.config.cjs", "--out=out/metro.js");
  });

  test("gives the same answers", () => {
    expect(linesOf(process.execPath, "out/metro.js")).toEqual([EXPECTED, ...onNode]);
  });

  test("and so it does on Hermes 0.12, given the one method that it lacks", () => {
    const hermes = join(project, "node_modules/hermes-engine-cli", HERMES_FOLDER, "hermes");
    const at = "Array.prototype.at = function (i) { return this[i < 0 ? i + this.length : i]; };";
    const bundle = readFileSync(join(project, "out/metro.js"), "utf8");
    writeFileSync(join(project, "out/hermes.js"), at + bundle);
    expect(linesOf(hermes, "-w", "out/hermes.js")).toEqual([WITHOUT_WASM, ...onNode]);
  });
});
