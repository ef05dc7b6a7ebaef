import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { build, outcomeOf, tsconfig } from "../../test/project.ts";

const PRELUDE = `
import type { Row, Schema } from "library";
interface Own<T> { _id: string; _output: T; _internals: { input: T } }
/** @integer @minimum 1 @maximum 65535 */ type Port = number;
/** @maximum 1023 */ type LowPort = Port;
/** @pattern ^\\p{L}+@\\S+$ */ type Mail = string;
/** @minItems 1 */ type Some<T> = T[];
type Maybe<T> = T | null;
interface Box<T> { item: T }
interface PortBox extends Box<Port> {}
interface Config { /** @minimum 1 */ size: number; port: Port }
interface Tree { value: number; children: Tree[] }
type Id = string & { __brand: "id" };
enum Color { Red, Green, Blue }
enum Access { Read = 1, Write = 2 }
enum Wide { A = 1 << 0, B = 1 << 9 }
export class Point { x = 0; late!: string; get length(): number { throw new Error("run"); } move() {} }
export class Token { #id = 0; private constructor() {} static make() { return new Token(); } }
class Hidden { #id = 0; read() { return this.#id; } }
export const makeHidden = () => new Hidden();
`;

const point = { x: 1, move() {} };
const PORTS = [
  ["Port", (port) => port],
  ["LowPort | undefined", (port) => port],
  ["readonly Port[]", (port) => [port]],
  ["Readonly<Array<Port>>", (port) => [port]],
  ["[name: string, port?: Port]", (port) => ["a", port]],
  ["Record<string, Port>", (port) => ({ a: port })],
  ['Record<"a", Port>', (port) => ({ a: port })],
  ["{ [key: string]: Port }", (port) => ({ a: port })],
  ["Map<string, Port>", (port) => new Map([["a", port]])],
  ["Set<Port>", (port) => new Set([port])],
  ["Maybe<Port>", (port) => port],
  ["NonNullable<Maybe<Port>>", (port) => port],
  ["Some<Port>", (port) => [port]],
  ["Box<Port | string>", (port) => ({ item: port })],
  ["Partial<PortBox>", (port) => ({ item: port })],
  ['Pick<Config, "port">', (port) => ({ port })],
  ['Config["size"]', (port) => port],
  ["Port & { __brand?: 1 }", (port) => port],
  ["TPort", (port) => port],
];

/** A type, whether it is checked exactly, values that it takes, and values that it refuses. */
const TYPES = [
  ['"a" | 1 | 2n | false', true, ["a", 1, 2n, false], ["b", 2, true]],
  ["Color", true, [0, 2], [3, "Red"]],
  ["Access", true, [0, 1, 3], [4]],
  ["Wide", false, [513], ["A"]],
  ["Port | 0", true, [0, 1], [-1, 0.5]],
  ["Mail", true, ["é@b"], ["a", "1@b"]],
  ["[string, ...string[]]", true, [["a", "b"]], [[], [1]]],
  ["[string, ...number[]]", false, [["a", 1]], [[true]]],
  ["Date", true, [new Date(Number.NaN), runInNewContext("new Date()")], [0, {}]],
  ["Float64Array", true, [runInNewContext("new Float64Array(1)")], [[1], new Float32Array(1)]],
  ["Record<string, string>", true, [process.env], [{ a: 1 }, ["a"]]],
  ["Record<string, any>", true, [[], () => {}], ["a", null]],
  ["object", true, [[], () => {}], ["a", null]],
  ["{}", false, ["a", 0], [undefined]],
  ["Point", false, [point], [{ x: 1 }, { ...point, late: 1 }]],
  ["Hidden", false, [{ read() {} }], [{}]],
  ["Tree", false, [{ value: 1, children: [{}] }], [{ value: 1, children: [1] }]],
  ["Schema<string>", false, [{ parse() {} }], [{}, "a"]],
  ["Row", true, [{ id: 1 }], [{}]],
  ["Own<string>", false, [{ _id: "a", _internals: {} }], [{}]],
  ["Set<string> | { a?: number }", false, [new Set([1])], [{ a: "a" }]],
  ["Id", false, ["a"], [1]],
  ['{ x: number; __brand: "point" }', false, [{ x: 1 }], [{}]],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source of a type.
  ["`a-${string}`", false, ["b"], [1]],
  ["T extends string ? 1 : 2", false, [1, "a"], []],
  ["Partial<T>", false, ["a", {}], []],
  ["keyof T", false, ["a", 1, Symbol()], [{}]],
  ["Record<number, T>", false, ["a", [], {}], [1]],
  ["ArrayLike<T>", false, ["a", [], { length: 0 }], [1, {}]],
  ["{ [K in keyof Config]: string }", true, [{ size: "a", port: "b" }], [{ size: 1, port: 1 }]],
  ["Promise<number>", false, [Promise.resolve(1)], [{}, 1]],
  ["URL", false, [new URL("http://a")], ["http://a", {}]],
  ["HTMLElement", false, [{}], ["div"]],
  ["RequestInit", false, [{ method: "GET", signal: AbortSignal.abort() }], [{ method: 1 }]],
];

const functions = [...PORTS, ...TYPES].map(
  ([type], at) => `export function f${at}<T, TPort extends Port>(a: ${type}, b: 0) {}`,
);
const project = build(
  {
    "api.ts": `${PRELUDE}${functions.join("\n")}\nexport function token(a: Token) {}`,
    "node_modules/library/index.d.ts":
      "export interface Schema<T> { infer: T; parse(): T }\nexport interface Row { id: number }",
    "node_modules/library/package.json": '{ "types": "index.d.ts" }',
    "tsconfig.json": tsconfig({ lib: ["es2022", "dom"] }),
  },
  { all: true },
);
const takes = (at) => (value) => outcomeOf(() => project.api[`f${at}`](value, 0)) === "passes";

test.each(PORTS.map((row, at) => [row[0], at, row[1]]))(
  "the tags of an alias hold in %s",
  (_, at, holding) => {
    expect([80, 0].map(holding).map(takes(at))).toEqual([true, false]);
  },
);

test.each(TYPES.map(([type, ...row], at) => [type, PORTS.length + at, ...row]))(
  "%s",
  (_, at, isExact, valid, invalid) => {
    const { callable } = project.module.checked.find(({ name }) => name === `f${at}`);
    expect(valid.filter(takes(at))).toEqual(valid);
    expect(invalid.filter(takes(at))).toEqual([]);
    expect(callable.signatures[0].parameters[0].gaps.length === 0).toBe(isExact);
  },
);

test("a class with a private member takes only its instances", () => {
  const { token, Token } = project.api;
  expect([Token.make(), {}].map((value) => outcomeOf(() => token(value)))).toEqual([
    "passes",
    "type a",
  ]);
});

test("the output for all these compiles", () => {
  expect(
    project.check({}, { lib: ["es2022", "dom"] }).filter(([file]) => file !== "api.ts"),
  ).toEqual([]);
});

test("wide and deep types do not give a thousand lines", () => {
  const properties = (count, type) =>
    Array.from({ length: count }, (_, at) => `p${at}: ${type}`).join("; ");
  const levels = Array.from(
    { length: 30 },
    (_, at) => `interface L${at} { ${properties(20, `L${at + 1}`)} }`,
  );
  const { text, api } = build(
    `${levels.join("\n")} interface L30 {}
    export function deep(a: L0) {}
    export function wide(a: { ${properties(500, "string")} }) {}
    type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    export function long(a: \`\${Digit}\${Digit}\${Digit}\${Digit}\`) {}
    type Nest<T> = [T, Nest<[T]>, Nest<T[]>, Nest<Set<T>>, Nest<[T, T]>, Nest<T[][]>, Nest<[T?]>][];
    export function growing(a: Nest<string>) {}`,
    { all: true },
  );
  expect(text.split("\n").length).toBeLessThan(1000);
  for (const f of [api.deep, api.wide, api.long, api.growing])
    expect(outcomeOf(() => f(1))).toBe("type a");
});
