import { expect, test } from "vitest";
import { build, problemsOf } from "../../test/project.ts";

/** The signatures that a caller sees, of an output that compiles. */
function signaturesOf(sources, request = {}, program = "") {
  const project = build(sources, { standalone: true, all: true, ...request });
  expect(project.errors(program)).toEqual([]);
  return project.text
    .replace(/\(\n\s*|,?\n\)/g, (text) => text.trim().replace(/,\s*/, ""))
    .replace(/,\n +/g, ", ")
    .match(/^export (function|const) .*/gm)
    .filter((line) => !line.endsWith("): unknown {") || line.startsWith("export const"))
    .map((line) => line.replace(/^export (function )?|( \{|;| = function.*)$/g, ""));
}

test.each([
  ["export const f = (a = 1, b = [1]) => a > b.length", "f(a: number = 1, b?: number[]): boolean"],
  [
    "export function f(a = 1 + 1, b: string) { return { a, b }; }",
    "f(a: number | undefined, b: string): { a: number; b: string; }",
  ],
  [
    "export const f = async (done = () => {}, b: 1) => new Set([b])",
    "f(done: (() => void) | undefined, b: 1): Promise<Set<1>>",
  ],
  [
    "export function f<const T extends object, K extends keyof T = keyof T>(a: T, k: K) { return a[k]; }",
    "f<const T extends object, K extends keyof T = keyof T>(a: T, k: K): T[K]",
  ],
  ["export const f = (a: unknown) => typeof a === 'string'", "f(a: unknown): a is string"],
  ["export function f(a: unknown): asserts a is 1 {}", "f(a: unknown): asserts a is 1"],
  ["export function f(text: string): never { throw text; }", "f(text: string): never"],
  ["export function* f(n: number) { yield n; }", "f(n: number): Generator<number, void, unknown>"],
  [
    "export function f(this: Date, ...all: [a: 1, b?: 2, ...c: 3[]]) {}",
    "f(this: Date, a: 1, b?: 2, ...c: Array<3>): void",
  ],
  [
    "export function f([a]: number[], { b }: { b: 1 }) {}",
    "f(items: number[], options: { b: 1 }): void",
  ],
  [
    "type Of<T> = (item: T) => T[]; export const f: Of<string> = (a) => [a]",
    "f(item: string): string[]",
  ],
  [
    "export enum Mode { A, B } export const f = (a = Mode.A) => Mode.B as const",
    "f(a?: Mode): Mode.B",
  ],
  [
    "export namespace Unit { export type Ms = number } export function f(a: Unit.Ms, b: Intl.Collator) {}",
    "f(a: Unit.Ms, b: Intl.Collator): void",
  ],
  [
    "export const SIZES = { a: 1 }; export function f(a: keyof typeof SIZES, b: typeof SIZES.a) {}",
    "f(a: keyof typeof SIZES, b: typeof SIZES.a): void",
  ],
  [
    "class Own { #a = 1 } export function f(a: string, b?: Own) { return b; }",
    "f(a: string, b?: Parameters<typeof plain.f>[1]): ReturnType<typeof plain.f>",
  ],
  [
    "class Own<T> { #a?: T } export function f<T>(a: T) { return new Own<T>(); }",
    "const f: typeof plain.f",
  ],
])("%s", (source, signature) => expect(signaturesOf(source)).toEqual([signature]));

test("a type that nothing exports is copied with its comments, and with those that it needs", () => {
  const sources = {
    "api.ts": 'export { walk } from "./walk.js"; export { size } from "./size.js";',
    "walk.ts": `/** A node. */
      interface Tree<T> extends Base {
        /** Below it. */
        children: Tree<T>[];
      }
      type Base = { id: number };
      export function walk<T>(tree: Tree<T>) { return tree.children; }`,
    "size.ts": "interface Tree { size: number } export const size = (tree: Tree) => tree.size;",
  };
  expect(signaturesOf(sources)).toEqual([
    "walk<T>(tree: Tree<T>): Tree<T>[]",
    "size(tree: Tree2): number",
  ]);
  expect(build(sources, { standalone: true, all: true }).text).toContain(
    "/** A node. */\ninterface Tree<T> extends Base {\n  /** Below it. */\n  children: Tree<T>[];\n}",
  );
});

test("a type of another file or of a package is imported, also where it is inferred", () => {
  const sources = {
    "api.ts": `import Shape, { type Size as Extent } from "./types.js";
      import * as kit from "kit";
      export const open = (shape: Shape, size: Extent) => kit.connect();`,
    "types.ts": "export default class Shape { sides = 3 } export type Size = 1 | 2;",
    "node_modules/kit/package.json": '{ "name": "kit", "type": "module", "types": "index.d.ts" }',
    "node_modules/kit/index.d.ts": "export class Link { #a; } export function connect(): Link;",
  };
  expect(signaturesOf(sources)).toEqual(["open(shape: Shape, size: Size): Link"]);
  expect(build(sources, { standalone: true, all: true }).text.match(/^import type .*/gm)).toEqual([
    'import type { Size, default as Shape } from "./types.js";',
    'import type { Link } from "kit";',
  ]);
});

test("types in JSDoc become TypeScript", () => {
  const source = `/** @typedef {{ id: number }} User */
    /**
     * @template {string} T
     * @param {T} name
     * @param {?User} [user]
     * @param {...Number} sizes
     * @returns {Array.<T>}
     */
    export function f(name, user, ...sizes) { return [name]; }`;
  const { text, check } = build(
    { "api.js": source },
    { entry: "api.js", standalone: true, all: true },
  );
  expect(text.replace(/\s+/g, " ")).toMatch(
    /function f<T extends string>\( ?name: T, user\?: User \| null( \| undefined)?, \.\.\.sizes: number\[\] ?\): T\[\];/,
  );
  expect(check({}, { allowJs: true, noEmit: true })).toEqual([]);
});

test("to skip by type, a generic function has to have types that can be named", () => {
  const source =
    "class Own<T> { #a?: T }\n/** @variadic skipByType */\nexport function f<T>(a?: number, b?: Own<T>) {}";
  expect(problemsOf(source, { standalone: true })).toEqual([
    "api.ts:3:17: a standalone output cannot write the overloads of f, as it cannot name Own. Export that, or write the type out, or remove skipByType",
  ]);
});

test("a package's types are named through its namespaces, and never by a keyword", () => {
  const sources = {
    "node_modules/kit/package.json": '{ "name": "kit", "type": "module", "types": "index.d.ts" }',
    "node_modules/kit/inner.d.ts":
      "export interface Part { a: 1 } type Output<T> = T[]; export type { Output as infer };",
    "node_modules/kit/index.d.ts": `import type { Part, infer as Output } from "./inner.js";
      export * as inner from "./inner.js";
      export type { infer } from "./inner.js";
      export function f<T extends Part>(a: T): Output<T>;`,
  };
  expect(signaturesOf(sources, { entry: "kit", out: "kit.ts" })).toEqual([
    "f<T extends inner.Part>(a: T): inferType<T>",
  ]);
});

test("a function whose types would not compile in the output keeps those of the plain one", () => {
  const source = `type One<T, A> = T extends object ? { [K in A & keyof T]: T[K] } : never;
    type Merge<A, B> = A extends object ? B extends object ? { [K in keyof (A & B)]: K extends keyof A ? Merge<A[K], B> : never } : A & B : A & B;
    type Deep<T, P> = P extends [infer A, ...infer R] ? R extends [] ? One<T, A> : Merge<One<T, A>, Deep<T, R>> : T;
    export interface Pair<T, P, U extends Deep<T, P>> { both: [T, P, U] }
    export function pair<T, P, U extends Deep<T, P>>(both: [T, P, U]): Pair<T, P, U> { return { both }; }
    export function same<T>(a: One<T, "a">): One<T, "a"> { return a; }`;
  expect(signaturesOf(source)).toEqual([
    "const pair: typeof plain.pair",
    'same<T>(a: One<T, "a">): One<T, "a">',
  ]);
  expect(
    build(source, { standalone: true, all: true }).notes.map(({ message }) => message),
  ).toEqual(["the output declares pair with typeof, as its types would not compile there"]);
});

test("an overload that skips has only the type parameters that it uses", () => {
  expect(
    signaturesOf(
      "/** @variadic skipByType */ export function f<T extends string>(a?: T, b?: number): void {}",
    ),
  ).toEqual(["f<T extends string>(a?: T, b?: number): void", "f(b: number): void"]);
});
