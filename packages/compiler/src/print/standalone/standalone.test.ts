import { ArgumentError, configure } from "@variadic/core";
import { expect, onTestFinished, test } from "vitest";
import { build, outcomeOf, problemsOf, tsconfig } from "../../../test/project.ts";

const standalone = (sources, request) => build(sources, { standalone: true, ...request });

test("a function is an ordinary one, which imports nothing but the entry", () => {
  const project = standalone(`
    /** @integer @minimum 1 */
    type Size = number;
    /** Repeats. @variadic */
    export function repeat(text: string, times: Size = 2) { return text.repeat(times); }
    export const other = 1;`);
  expect(project.text).toContain(`/** Repeats. */
export function repeat(text: string, times: Size = 2): string {
  const fault = checkRepeat(arguments.length, text, times);
  if (fault) throw new ArgumentError("repeat", fault);
  return plain.repeat(text, times);
}`);
  expect(project.text.match(/from ".*"/g)).toEqual(['from "./api.js"', 'from "./api.js"']);
  expect(project.errors()).toEqual([]);
  const { repeat, other } = project.api;
  expect([repeat("a"), repeat.name, repeat.length, other]).toEqual(["aa", "repeat", 1, 1]);
});

test("its error is an ArgumentError, whose stack starts at the function", () => {
  const { api } = standalone("/** @variadic */ export function greet(name: string) {}");
  const error = (() => {
    try {
      api.greet(1);
    } catch (thrown) {
      return thrown;
    }
  })();
  const message = 'greet: "name" must be string, got 1';
  expect([error instanceof ArgumentError, error instanceof TypeError]).toEqual([true, true]);
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: "ArgumentError",
    code: "type",
    parameter: "name",
    message,
  });
  expect(error.stack.split("\n").slice(0, 2)).toEqual([
    `ArgumentError: ${message}`,
    expect.stringMatching(/at (Object\.)?greet /),
  ]);
});

test("the file has only the helpers that it uses, and each once", () => {
  const declared = (source) =>
    standalone(source, { all: true }).text.match(/^(function|const|type|interface) \w+/gm) ?? [];
  expect(declared("export function f(a?: unknown) {}")).toEqual([]);
  const simple = declared("export function f(a: string) {} export function g(b: number) {}");
  expect(simple).toEqual([...new Set(simple)]);
  expect(simple).toContain("function preview");
  expect(simple).not.toContain("function nearestName");
});

test("the function gets its `this`, the caller's own objects, and just the arguments that were given", () => {
  const project = standalone(
    `export function own(this: { id: number }, options: { a?: number } = {}) { return [this.id, options]; }
     export function count(a?: number, b?: number) { return arguments.length; }
     export const tuple = (...all: [a?: 1, b?: 2]) => all;
     export const apart: (text: string) => unknown[] = (...all: unknown[]) => all;
     export function needs({ a = 1 }: { a?: number }) { return a; }`,
    { all: true },
  );
  const { own, count, apart, needs, tuple } = project.api;
  const options = { a: undefined };
  expect(own.call({ id: 7 }, options)[0]).toBe(7);
  expect(own.call({ id: 7 }, options)[1]).toBe(options);
  expect([count(), count(1), count(1, undefined), count(1, 2, 3)]).toEqual([0, 1, 2, 2]);
  expect([apart("a", 1), needs(), tuple(1)]).toEqual([["a", 1], 1, [1]]);
  expect(project.errors()).toEqual([]);
});

test("a bad call of an async function rejects, also where only a declaration file is seen", async () => {
  const { api } = standalone(
    "/** @variadic */ export async function load(id: number) { return id; }",
  );
  await expect(api.load("1")).rejects.toThrow(ArgumentError);
  const declared = standalone(
    {
      "api.d.ts":
        "export function load(id: number): Promise<number>; export function start(id: number): Promise<number>;",
      "api.js":
        "export async function load(id) { return id; } export function start(id) { return load(id); }",
    },
    { entry: "api.js", all: true },
  );
  await expect(declared.api.load("1")).rejects.toThrow(ArgumentError);
  expect(outcomeOf(() => declared.api.start("1"))).toBe("type id");
  expect(declared.errors()).toEqual([]);
});

test("a former name is changed in a copy, and each name warns once", () => {
  const warnings = [];
  configure({ onDeprecated: ({ message }) => warnings.push(message) });
  onTestFinished(() => configure({ onDeprecated: undefined }));
  const project = standalone(`/** @variadic */
    export function get(/** @deprecated Leave it out. */ mode = 1, options: { /** @formerly wait */ timeout?: number; a?: 1 } = {}) { return options; }`);
  const [old, current] = [Object.freeze({ wait: 5, a: 1 }), { timeout: 5 }];
  expect(project.api.get(undefined, current)).toBe(current);
  expect(warnings).toEqual([]);
  for (const _ of [1, 2]) expect(project.api.get(1, old)).toEqual({ timeout: 5, a: 1 });
  expect(warnings).toEqual([
    'get: "mode" is deprecated: Leave it out.',
    'get: "wait" is deprecated; use "timeout"',
  ]);
  expect(project.errors()).toEqual([]);
});

test("no name of the user's hides a helper or a global, and parameters keep theirs", () => {
  const project = standalone(
    `export class Map { size = 0 }
     export class TypeError {}
     export function preview(plain: string, fault: number, Array: string[], string?: globalThis.Map<string, 1>) { return plain + fault; }
     export function mismatch(args: { value?: 1; checkKeys?: 2; default?: 3; "a-b"?: 4; toString?: 5; __proto__?: 6 }, größe = 1) { return größe; }
     /** @variadic skipByType */
     export function next(next?: string, count?: number, args?: boolean, { Reflect = 1 } = {}) { return [next, count, args, Reflect]; }
     function remove(remove: string) { return remove; }
     export { remove as delete, remove as default };`,
    { all: true },
  );
  const { api, text } = project;
  expect(project.errors()).toEqual([]);
  expect(text).toContain(
    "  plain: string,\n  fault: number,\n  Array: string[],\n  string?: globalThis.Map<string, 1>,",
  );
  expect(text).toContain("next(\n  count: number,\n  args?: boolean,");
  expect([
    api.preview("a", 1, []),
    api.mismatch({}),
    api.next(2, { Reflect: 3 }),
    api.delete("a"),
  ]).toEqual(["a1", 1, [undefined, 2, undefined, 3], "a"]);
  expect(() => api.preview("a", 1, [2])).toThrow(TypeError);
  expect(outcomeOf(() => api.mismatch({ toString: 1 }))).toBe("type args");
  expect(outcomeOf(() => api.mismatch(JSON.parse('{ "__proto__": 1 }')))).toBe("type args");
  expect(outcomeOf(() => api.default(1))).toBe("type remove");
});

test("a user's text stays text", () => {
  const project = standalone(String.raw`/** Ends with *\/ and more. @variadic */
    export function f(a: "*/" | "\"); throw 1; //" | "\u2028", /** @pattern ^\/["${"`"}]$ */ b?: string, c?: { "\n"?: 1 }) { return a; }`);
  expect(project.errors()).toEqual([]);
  expect(project.api.f("\u2028", '/"', { "\n": 1 })).toBe("\u2028");
  expect(outcomeOf(() => project.api.f("*/", "a"))).toBe("range b");
});

test("the largest types that are read compile", () => {
  const options = Array.from(
    { length: 300 },
    (_, at) => `o${at}?: ${at % 4 ? "Port" : "string[]"}`,
  );
  const literals = Array.from({ length: 1000 }, (_, at) => `"v${at}"`).join(" | ");
  const project = standalone(`/** @integer @minimum 1 @maximum 9 */ type Port = number;
    /** @variadic */ export function f(a: ${literals}, options: { ${options.join("; ")} }) {}`);
  expect(project.errors()).toEqual([]);
  expect(outcomeOf(() => project.api.f("v999", { o299: 10 }))).toBe("range o299");
});

const EVERY_HELPER = `
  export class Box { static made = 0; put(item: Date | Uint8Array | Box[], tags: ReadonlySet<string>, by: ReadonlyMap<number, string>) {} }
  export function parse(text: string): 1;
  export function parse(bytes: Set<number>, more: Map<string, Record<string, number>>): 1;
  export function parse(..._: unknown[]) { return 1; }
  /** @variadic skipByType */
  export function open(/** @secret @minLength 2 */ key?: string, all?: { /** @formerly b */ a?: 1 }[], { /** @deprecated */ old = 1n } = {}) {}
  export function join(/** @minItems 1 */ ...parts: ({ kind: "a" } | { kind: "b" })[]) { return arguments.length; }
  join.separator = ",";`;

test.each([
  ["ES2020", { target: "es2020", lib: ["es2020"] }],
  ["no strict mode", { strict: false, exactOptionalPropertyTypes: false }],
  ["the types of the DOM and of Node", { lib: ["esnext", "dom"], types: ["node"] }],
])("the helpers compile with %s", (_, options) =>
  expect(standalone(EVERY_HELPER, { all: true }).errors("", options)).toEqual([]),
);

test("a function keeps its properties", () => {
  const { api, load } = standalone(EVERY_HELPER, { all: true });
  api.join.separator = ";";
  expect([load("api.ts").join.separator, api.join({ kind: "a" }), outcomeOf(api.join)]).toEqual([
    ";",
    1,
    "missing parts",
  ]);
});

test("a namespace has its checked members", () => {
  const project = standalone({
    "api.ts": 'export * as text from "./text.js";',
    "text.ts":
      "/** @variadic */ export const shout = (text: string) => text.toUpperCase(); export const a = 1;",
  });
  expect([
    project.api.text.shout("a"),
    project.api.text.a,
    outcomeOf(() => project.api.text.shout(1)),
  ]).toEqual(["A", 1, "type text"]);
  expect(project.errors('api.text.shout("a") satisfies string;')).toEqual([]);
});

test("where objects could be taken for the options, the command says so", () => {
  expect(
    problemsOf(
      "/** @variadic skipByType */ export function f(a = 1, b: string, c?: object, { d = 1 } = {}) {}",
      { standalone: true },
    ),
  ).toEqual([expect.stringContaining("f cannot tell an object for c from its options")]);
});

test("the same source gives the same bytes with either line ending", () => {
  const source =
    "interface Options {\n  /**\n   * One.\n   */\n  a?: 1;\n}\n/** @variadic */\nexport function f(b: {\n  c: 1;\n}, options?: Options) {}\n";
  const sources = (text) => ({ "api.ts": text, "tsconfig.json": tsconfig() });
  expect(standalone(sources(source.replaceAll("\n", "\r\n"))).text).toBe(
    standalone(sources(source)).text,
  );
});
