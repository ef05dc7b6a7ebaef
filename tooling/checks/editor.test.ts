import { describe, expect, test } from "vitest";
import { openEditor } from "./editor.ts";

const editor = openEditor(`
import { accumulator, dot, fn, named, overload, pin, type PlainArgsOf, polynomial, quantile, rolling, shape, spread, sum, t, variance } from "@variadic/core";
const signature = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 5432 })
  .param("secure", t.boolean, { default: false })
  .param("mode", t.literal("read", "write"), { optional: true })
  .option("timeout", t.number, { default: 30 });
const connect = signature.implement(({ host }) => host);
const log = fn("log").param("level", t.int).param("title", t.string).rest("lines", t.string)
  .option("colour", t.boolean, { default: false }).implement(() => 0);
const byId = fn("connect").param("id", t.int).option("lazy", t.boolean, { default: false }).implement(() => 0);
const set = overload(connect, byId);
const inline = signature.wrap((host, port, secure, mode, { timeout }) => host);
/** Opens it. */
function open(host: string, port = 5432, secure = false, mode?: "read" | "write", options?: { timeout?: number }) { return host; }
const wrapped = signature.wrap(open);
const skipping = fn("execFile")
  .skipByType()
  .param("file", t.string)
  .param("args", t.array(t.string), { default: [] })
  .param("options", shape(fn("options").option("cwd", t.string, { optional: true }).option("shell", t.literal("sh", "zsh"), { default: "sh" })), { default: {} })
  .param("done", t.funcOf<(output: string) => void>(), { optional: true });
const execFile = skipping.wrap((file, args, options, done) => file);
function run(file: string, args?: readonly string[], options?: { cwd?: string; shell?: "sh" | "zsh" }, done?: (output: string) => void) { return file; }
const kept = skipping.wrap(run);
const range = fn("range").param("start", t.int, { default: 0 }).param("end", t.int).param("step", t.int, { default: 1 })
  .wrap((start, end, step) => end);
const guitar = fn("guitar").param("make", t.string).param("strings", t.int, { default: 6 }).option("lefty", t.boolean, { default: false });
declare class Guitar { constructor(...args: PlainArgsOf<typeof guitar>); }`);

const CALLS = [
  '("db")',
  '("db", 1, true, "read", { timeout: 1 })',
  '("db", { timeout: 1 })',
  '("db", named({ mode: "read" }))',
  '(named({ host: "db", port: 1, secure: true, mode: "read", timeout: 1 }))',
  '("db", undefined, true, named({ port: 1 }))',
];

const SKIPPING_CALLS = [
  '("ls")',
  '("ls", { cwd: "/" })',
  '("ls", (output) => output.trim())',
  '("ls", ["-l"], { shell: "zsh" }, (output) => output.trim())',
  '("ls", { cwd: "/" }, named({ args: [] }))',
];

describe("a hover on a call is short, and shows no inner type", () => {
  test.each([
    ...CALLS.flatMap((call) =>
      ["connect", "set", "inline", "wrapped"].map((name) => `¦${name}${call}`),
    ),
    '¦log(1, "a", "b", "c", { colour: true })',
    '¦log(1, "a", spread(["b"]))',
    '¦log(1, "a", ["b"])',
    "¦quantile([1], { p: 0.5 })",
  ])("%s", (line) => {
    const { text } = editor.hover(line);
    expect(editor.errors(line.replace("¦", ""))).toEqual([[]]);
    expect(text.length).toBeLessThanOrEqual(300);
    expect(text).not.toMatch(/Declare|~/);
  });

  // These show the types of the arguments too.
  test.each(SKIPPING_CALLS.flatMap((call) => [`¦execFile${call}`, `¦kept${call}`]))(
    "%s",
    (line) => {
      const { text } = editor.hover(line);
      expect(editor.errors(line.replace("¦", ""))).toEqual([[]]);
      expect(text.length).toBeLessThanOrEqual(350);
      expect(text).not.toMatch(/Declare|~/);
    },
  );
});

test("wrap keeps the real names, and the docs", () => {
  expect(editor.hover('¦inline("db")').text).toMatch(
    /host: string, port\?: .*, secure\?: .*, mode\?: /,
  );
  expect(editor.hover('¦wrapped("db")')).toMatchObject({
    text: expect.stringContaining("(host: string, port?: number, secure?: boolean, mode?: "),
    doc: "Opens it.",
  });
  for (const line of ["inline(¦)", "wrapped(¦)"]) {
    expect(editor.signatures(line).length).toBeLessThanOrEqual(4);
    expect(editor.signatures(line)[0]).toMatch(/^host: string, port\?: number/);
  }
});

test("a hover names the parameters that the arguments land on", () => {
  expect(editor.hover("¦range(4)").text).toMatch(", end: number)");
  expect(editor.hover('¦execFile("ls", () => {})').text).toMatch("file: string, done?: ");
});

describe("signature help is short, and the ordinary call is first", () => {
  test.each(["connect(¦)", 'connect("db", ¦)', 'connect("db", 1, true, ¦)'])("%s", (line) => {
    const signatures = editor.signatures(line);
    expect(signatures.length).toBeLessThanOrEqual(4);
    expect(signatures[0]).toMatch(
      /^args_0: string, args_1\?: number.*, args_2\?: boolean.*, args_3\?: "read".*, options\?: \{\s+timeout\?/,
    );
  });

  test("an overload set has an entry for each member, and three more", () => {
    expect(editor.signatures("set(¦)").map((text) => text.slice(0, 14))).toEqual([
      "args_0: string",
      "args_0: number",
      ...Array(3).fill(expect.stringContaining("...args")),
    ]);
  });

  test.each(["execFile(¦)", 'execFile("ls", ¦)', "kept(¦)"])("%s", (line) => {
    const signatures = editor.signatures(line);
    expect(signatures.length).toBeLessThanOrEqual(5);
    expect(signatures[0]).toMatch(/^file: string, args\?: .*, options\?: .*, done\?: /s);
  });

  test("PlainArgsOf has an entry for each overload that one would write", () => {
    expect(editor.signatures("new Guitar(¦)")).toHaveLength(2);
  });

  test("log(¦)", () => {
    expect(editor.signatures("log(¦)").length).toBeLessThanOrEqual(4);
  });

  // Two more let a function that is picked from a table take the options that all of them have.
  test.each(["sum(¦)", "variance([1], ¦)"])("%s", (line) => {
    expect(editor.signatures(line).length).toBeLessThanOrEqual(6);
  });
});

describe("an error is short, and names the cause", () => {
  test.each([
    ["connect()", 'MissingOneOf<"host"'],
    ["log(1)", /MissingOneOf<[^[]*"title"/],
    ["connect(named({ port: 1 }))", "missing argument host"],
    ['connect("db", "80")', '"wrong type for port"'],
    ['connect("db", 1, true, "append")', 'Expected<"read" | "write">'],
    ['connect("db", 1, true, "read", {}, 1)', "too many arguments"],
    ['connect("db", (x: number) => x, () => {})', "wrong type for port"],
    ['connect("db", { timout: 1 })', "unknown name timout"],
    ['connect("db", 1, true, "read", { timout: 1 })', "unknown name timout"],
    ['connect("db", { timeout: "1" })', "wrong type for timeout"],
    ['connect("db", named({ host: "db" }))', "host is given twice"],
    ['connect(named({ host: "db", port: "1", secure: true, timeout: 1 }))', "wrong type for port"],
    ['connect(named({ host: "db" }), 1)', "must be the last argument"],
    ['log(1, "a", "b", 2)', "wrong type for lines"],
    ["wrapped()", "missing argument host"],
    ['wrapped("db", { timout: 1 })', "unknown name timout"],
    ['wrapped("db", 1, true, "read", { timout: 1 })', "unknown name timout"],
    ['wrapped(named({ host: "db", port: "1" }))', "wrong type for port"],
    ['inline("db", "80")', "wrong type for port"],
    ["signature.wrap((host: number) => host)", "'string' is not assignable to type 'number'"],
    ['range("4")', /wrong type for end/],
    ["execFile()", 'MissingOneOf<"file"'],
    ['execFile("ls", 1)', "wrong type for args"],
    ['execFile("ls", { cdw: "/" })', "unknown name options.cdw"],
    ['execFile("ls", { cwd: 1 })', "wrong type for options"],
    ['execFile("ls", { cdw: "/" }, (output) => output)', "unknown name options.cdw"],
    ['kept("ls", { cdw: "/" })', "unknown name options.cdw"],
    ["set()", "missing argument id"],
    ["set(true)", "no overload takes these arguments"],
    ['set("db", { timout: 1 })', "unknown name timout"],
    ["overload(byId)()", "missing argument id"],
    ['sum("1")', "wrong type for values"],
    ["sum([1, null])", "need { skipMissing: true }"],
    ["sum([1], { skipMising: true })", "unknown name skipMising"],
    ['variance([1], named({ ddof: "1" }))', "wrong type for ddof"],
    ["quantile([1])", "missing argument p"],
    ["dot([1])", "missing argument b"],
    ['dot([1], ["1"])', "wrong type for b"],
    ['pin(["1"])', "wrong type for values"],
    ['polynomial("1")', "wrong type for coefficients"],
    ['accumulator().add("1")', "'string' is not assignable"],
  ])("%s", (line, cause) => {
    const [[message, ...others]] = editor.errors(line);
    expect(message).toMatch(cause);
    expect(message.length).toBeLessThanOrEqual(700);
    expect(others).toEqual([]);
  });
});

describe("the completions are the names that can be given", () => {
  test.each([
    ["connect(named({ ¦ }))", "host mode port secure timeout"],
    ['connect("db", 1, named({ ¦ }))', "mode secure timeout"],
    ['connect("db", named({ port: 1, ti¦ }))', "mode secure timeout"],
    ['connect("db", { ¦ })', "timeout"],
    ['connect("db", { ti¦ })', "timeout"],
    ['connect("db", 1, true, "read", { ¦ })', "timeout"],
    ['connect("db", named({ mode: "¦" }))', "read write"],
    ['log(1, "a", { ¦ })', "colour"],
    ['log(1, "a", "b", { ¦ })', "colour"],
    ['log(1, "a", named({ ¦ }))', "colour lines"],
    ['inline("db", named({ ¦ }))', "mode port secure timeout"],
    ['wrapped("db", { ¦ })', "timeout"],
    ['wrapped("db", 1, true, "read", named({ ¦ }))', "timeout"],
    ['execFile("ls", { ¦ })', "cwd shell"],
    ['execFile("ls", ["-l"], { sh¦ }, () => {})', "cwd shell"],
    ['execFile("ls", { shell: "¦" })', "sh zsh"],
    ['execFile("ls", { cwd: "/" }, named({ ¦ }))', "args done options"],
    ['kept("ls", { ¦ })', "cwd shell"],
    ['kept("ls", { sh¦ })', "cwd shell"],
    ["set(named({ ¦ }))", "host id lazy mode port secure timeout"],
    // The compiler completes without a look at the earlier arguments.
    ['set("db", { ¦ })', "lazy timeout"],
    ["variance([1], { ¦ })", "by ddof default skipMissing"],
    ["variance([1], named({ ¦ }))", "by ddof default skipMissing"],
    ["sum(1, [2], named({ ¦ }))", "by decimals default skipMissing weights"],
    ["quantile([1], named({ ¦ }))", "by decimals default method p skipMissing"],
    ["dot([1], [2], named({ ¦ }))", "default skipMissing"],
    [
      "rolling([1], named({ ¦ }))",
      "by ddof decimals default method minCount of p skipMissing window",
    ],
    ["pin([1], named({ ¦ }))", "by skipMissing"],
    ["polynomial([1], named({ ¦ }))", "default skipMissing"],
    ["accumulator().add([1], named({ ¦ }))", "by skipMissing"],
  ])("%s", (line, names) => {
    expect(editor.completions(line)).toEqual(names.split(" "));
  });
});

describe("with an optional parameter before a callback", () => {
  const repeating = openEditor(`import { fn, t } from "@variadic/core";
const signature = fn("repeat").param("text", t.string).param("times", t.int, { default: 2 }).param("callback", t.funcOf<(text: string) => string>());
const inline = signature.wrap((text, times, callback) => callback(text.repeat(times)));
declare function plain(text: string, times: number | undefined, callback: (text: string) => string): string;
const kept = signature.wrap(plain);`);

  test.each(["inline", "kept"])("%s blames the argument that is wrong", (name) => {
    const errors = repeating.errors(`${name}("x", "3", (a) => a)`).join();
    expect(errors).toContain("wrong type for times");
    expect(errors).not.toContain("wrong type for callback");
  });

  test.each([
    ['("x",¦)', "times"],
    ['("x", 3,¦)', "callback"],
    ['("x", "3",¦)', "callback"],
    ['("x",¦ "3", (a) => a)', "times"],
    ['("x", "3",¦ (a) => a)', "callback"],
  ])("signature help in %s has every parameter, and marks %s", (call, current) => {
    for (const name of ["inline", "kept"]) {
      const help = repeating.currentSignature(name + call);
      expect(help).toMatch(/^text: .*times: .*callback: /);
      expect(help).toContain(`*${current}: `);
    }
  });
});

test("a former name compiles, and is not offered", () => {
  const renamed = openEditor(`import { builder, fn, named, shape, t } from "@variadic/core";
const wait = fn("wait").option("timeoutMs", t.int, { default: 1, formerly: ["timeout"] }).option("timeoutText", t.string, { optional: true }).wrap(() => 0);
const nested = fn("nested").param("options", shape(wait)).wrap(() => 0);`);
  for (const call of ["wait({ ¦ })", "wait(named({ ¦ }))", "nested({ ¦ })"]) {
    expect(renamed.completions(call)).toEqual(["timeoutMs", "timeoutText"]);
    const errorsWith = (names) => renamed.errors(call.replace("¦", names)).flat().length;
    expect(
      ["timeout: 1", "timeoutText: 'a'", "timeout: 'a'", "timeouts: 1"].map(errorsWith),
    ).toEqual([0, 0, 1, 1]);
  }
  expect(renamed.errors("builder(wait).timeout(1).build()")).toEqual([[]]);
  expect(renamed.hover("¦wait({ timeoutMs: 1 })").text.length).toBeLessThanOrEqual(300);
});
