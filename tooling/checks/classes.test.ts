// The class of the guide, as its consumer meets it: through the declarations that its library emits.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { COMPILER_OPTIONS, openEditor } from "./editor.ts";

const folder = join(import.meta.dirname, ".scratch-classes");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const [, example] = /```ts\n([\s\S]*?)```/.exec(
  readFileSync(inRepository("docs/classes.md"), "utf8"),
);
const decorated = `
@(fn("Pool").param("size", t.int, { optional: true }).wrap)
export class Pool { #size: number; constructor(size = 4) { this.#size = size; } get size() { return this.#size; } }`;
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "source.ts"), example.replace(/^new .*$/gm, "") + decorated);
const options = { ...COMPILER_OPTIONS, declaration: true, outDir: join(folder, "dist") };
const program = ts.createProgram([join(folder, "source.ts")], options);
const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];

const editor = openEditor('import { Client, Pool } from "./.scratch-classes/dist/source.js";', {
  noImplicitOverride: true,
});

test("the library compiles, with its declarations", () => {
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
});

test.each([
  ['new ¦Client("db", 1)', "(host: string, port: number)", "Opens a queue."],
  ['new ¦Client("db")', "(host: string, port?: number", ""],
  ['new Client("db").¦flush()', "flush(limit?: number): string[]", "Sends what is waiting."],
  ["new ¦Pool(1)", "Pool(size?: number): Pool", ""],
])("the hover of %s has the real names", (line, words, doc) => {
  const hover = editor.hover(line);
  expect(hover.text).toContain(words);
  expect(hover.text).not.toMatch(/args_0|Declared/);
  expect(hover.doc).toContain(doc);
});

test("a consumer extends it, overrides a method, and cannot reach what is private", () => {
  const lines = `class Own extends Client { #sent = 0; constructor() { super("db"); } override flush(limit?: number) { this.#sent++; return super.flush(limit); } }
const held: Client = new Own(); const version: 1 = Own.version; class Big extends Pool { override get size() { return 2 * super.size; } }
class Unmarked extends Client { flush() { return []; } }
const fake: Client = { host: "db", port: 1, flush: () => [] };
class Wrong extends Client { constructor() { super(1); } }`;
  expect(editor.errors(lines).map(({ length }) => length)).toEqual([0, 0, 1, 1, 1]);
});

test("the emitted code checks the constructor and the method", async () => {
  const { Client, Pool } = await import(join(folder, "dist/source.js"));
  expect([new Client("db").flush(1), new Pool().size]).toEqual([["a"], 4]);
  for (const call of [() => new Client(1), () => new Client("db").flush("1"), () => new Pool("1")])
    expect(call).toThrow(expect.objectContaining({ code: "type" }));
});
