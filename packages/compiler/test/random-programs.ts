import fc from "fast-check";

// Random types and signatures as source, with calls that may or may not compile. `tsc` tells which do.
// A type's `value` draws the source of a value, and calls `leaf` for each primitive, which may spoil it.

export const PRELUDE = `
export enum Color { Red, Green, Blue }
export enum Mode { Fast = "fast", Slow = "slow" }
export enum Access { Read = 1, Write = 2, Run = 4 }
export class Point { x = 1; y = 2; norm() { return this.x; } }
export class Token { #id = 1; id() { return this.#id; } }
export class Paging { get a() { return 1; } }
export class Empty {}
export interface Tree { value: number; children: Tree[] }
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Id = string & { readonly __brand: "id" };
export type Box<T> = { item: T; more?: T[] };
`;
export const NAMES = "Color, Mode, Access, Point, Token, Paging, Empty, type Id";

export const PRIMITIVES = [
  '"a"',
  '"zz"',
  "1",
  "99",
  "true",
  "false",
  "null",
  "2n",
  "Symbol.iterator",
];
const STRAYS = [
  ...PRIMITIVES,
  "undefined",
  "{}",
  "[]",
  "() => 1",
  "new Point()",
  "new Token()",
  "new Paging()",
  "new Empty()",
  "new Date(NaN)",
  "new Map()",
  "new Set([1])",
  "[1]",
  '["a"]',
  "{ a: 1 }",
  "{ a: undefined }",
  "{ length: 1 }",
  "new Uint8Array(1)",
  "/a/",
  "Object.create(null) as {}",
];

const primitive = (text, ...values) => ({ text, value: ({ pick, leaf }) => leaf(pick(values)) });
const other = (text, ...values) => ({ text, value: ({ pick }) => pick(values) });

const LEAVES = [
  primitive("string", '"a"', '""'),
  primitive("number", "1", "NaN", "-0.5"),
  primitive("boolean", "true", "false"),
  primitive("bigint", "1n"),
  primitive("symbol", "Symbol()"),
  primitive("null", "null"),
  primitive('"a" | "b"', '"a"', '"b"'),
  primitive("1 | -2 | 3n | true", "1", "-2", "3n", "true"),
  primitive("Color", "Color.Red", "Color.Blue"),
  primitive("Mode", "Mode.Fast"),
  primitive("Access", "Access.Read", "Access.Read | Access.Run"),
  primitive("Id", '"i" as Id'),
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source of a type.
  primitive("`id-${number}`", '"id-1"'),
  other("undefined", "undefined"),
  other("unknown", ...STRAYS),
  other("any", ...STRAYS),
  other("{}", "1", '"a"', "{}", "[]"),
  other("object", "{}", "[]", "() => 1"),
  other("Date", "new Date()", "new Date(NaN)"),
  other("RegExp", "/a/"),
  other("Error", 'new Error("a")', '{ name: "a", message: "b" }'),
  other("Uint8Array", "new Uint8Array(1)"),
  other("Promise<number>", "Promise.resolve(1)"),
  other("(a: number) => unknown", "() => 1", "Math.abs"),
  other("Point", "new Point()", "{ x: 1, y: 2, norm: () => 1 }"),
  other("Token", "new Token()"),
  other("Tree", "{ value: 1, children: [{ value: 2, children: [] }] }"),
  other("Json", "null", '{ a: [1, { b: ["c"] }] }'),
  other("ArrayLike<string>", '"abc"', '["a"]', "{ length: 0 }"),
  other("Iterable<string>", '"abc"', 'new Set(["a"])'),
  other("{ length: number }", '"abc"', "[]", "() => 1"),
  other("Record<string, any>", "[]", "new Point()", "() => 1"),
  other("Partial<Point>", "{}", "{ x: undefined }", "new Point()"),
];

const some = (type, draw) => Array.from({ length: draw.pick([0, 1, 2]) }, () => type.value(draw));

/** `{ a: T; b?: U }`, where `isOptional` tells the form of each property. */
function objectType(members, isOptional) {
  const keys = ["a", "b", "toString2", "p0"];
  const entries = members.map((type, at) => ({ type, key: keys[at], isOptional: isOptional[at] }));
  return {
    keys: entries.map(({ key }) => key),
    text: `{ ${entries.map((each) => `${each.key}${each.isOptional ? "?" : ""}: ${each.type.text}`).join("; ")} }`,
    value(draw) {
      const given = entries.filter((each) => !each.isOptional || draw.pick([true, true, false]));
      return `{ ${given.map(({ key, type }) => `${key}: ${type.value(draw)}`).join(", ")} }`;
    },
  };
}

const { type } = fc.letrec((tie) => {
  const one = (text, value) =>
    tie("type").map((item) => ({ text: text(item.text), value: (draw) => value(item, draw) }));
  const two = (text, value) =>
    fc
      .tuple(tie("type"), tie("type"))
      .map(([a, b]) => ({ text: text(a.text, b.text), value: (draw) => value(a, b, draw) }));
  const members = fc.array(tie("type"), { minLength: 1, maxLength: 4 });
  return {
    type: fc.oneof(
      { maxDepth: 3, depthIdentifier: "type" },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 14 },
      one(
        (a) => `(${a})[]`,
        (a, draw) => `[${some(a, draw)}]`,
      ),
      one(
        (a) => `readonly (${a})[]`,
        (a, draw) => `[${some(a, draw)}]`,
      ),
      one(
        (a) => `Record<string, ${a}>`,
        (a, draw) => `{ ${some(a, draw).map((each, at) => `k${at}: ${each}`)} }`,
      ),
      one(
        (a) => `ReadonlySet<${a}>`,
        (a, draw) => `new Set([${some(a, draw)}])`,
      ),
      one(
        (a) => `Map<string, ${a}>`,
        (a, draw) => `new Map([["k", ${a.value(draw)}]])`,
      ),
      one(
        (a) => `Box<${a}>`,
        (a, draw) => `{ item: ${a.value(draw)}, more: [${some(a, draw)}] }`,
      ),
      one(
        (a) => `{ a?: ${a}; [key: string]: unknown }`,
        (a, draw) => `{ a: ${a.value(draw)}, p0: 1 }`,
      ),
      {
        arbitrary: two(
          (a, b) => `(${a}) | (${b})`,
          (a, b, draw) => draw.pick([a, b]).value(draw),
        ),
        weight: 3,
      },
      two(
        (a, b) => `[${a}, (${b})?]`,
        (a, b, draw) => `[${draw.pick([[a], [a, b]]).map((each) => each.value(draw))}]`,
      ),
      two(
        (a, b) => `[${a}, ...(${b})[]]`,
        (a, b, draw) => `[${[a.value(draw), ...some(b, draw)]}]`,
      ),
      fc
        .tuple(members, fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }))
        .map((parts) => objectType(...parts)),
      { arbitrary: members.map((each) => objectType(each, [true, true, true, true])), weight: 3 },
    ),
  };
});

const parameter = fc.record({
  type,
  form: fc.constantFrom(
    "required",
    "required",
    "optional",
    "default",
    "generic",
    "destructured",
    "rest",
  ),
});

function signatureOf(drafts, draw) {
  const typeParameters = [];
  let mustBeOptional = false;
  const parameters = drafts.map(({ type, form }, at) => {
    const isLast = at === drafts.length - 1;
    const name = `p${at}`;
    if (form === "rest" && isLast)
      return { type, isRest: true, text: `...${name}: (${type.text})[]` };
    mustBeOptional ||= form === "optional";
    if (mustBeOptional) return { type, text: `${name}?: ${type.text}` };
    if (form === "default" && draw)
      return { type, text: `${name}: ${type.text} = ${type.value(draw)}` };
    if (form === "destructured" && type.keys) return { type, text: `{ a: ${name} }: ${type.text}` };
    if (form === "generic") typeParameters.push(`T${at} extends ${type.text}`);
    return { type, text: `${name}: ${form === "generic" ? `T${at}` : type.text}` };
  });
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  return { parameters, text: `${generics}(${parameters.map(({ text }) => text).join(", ")})` };
}

/** The arguments of a call. One that `isSpoilt` was drawn as a right one, and then got another primitive in one place. */
function callOf({ parameters }, pick) {
  const kind = pick(["right", "right", "short", "stray", "spoilt", "spoilt"]);
  const seeds = Array.from({ length: 60 }, () => pick([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]));
  const drawWith = (leaf) => {
    let turn = 0;
    const draw = { pick: (items) => items[seeds[turn++ % seeds.length] % items.length], leaf };
    return parameters
      .flatMap(({ type, isRest }) => (isRest ? some(type, draw) : type.value(draw)))
      .map(leaf);
  };
  let places = 0;
  const args = drawWith((value) => ++places && value);
  if (kind === "short") return { args: args.slice(0, -1) };
  if (kind === "stray" && args.length > 0)
    return { args: args.with(pick([...args.keys()]), pick(STRAYS)) };
  if (kind !== "spoilt" || places === 0) return { args };
  let countdown = pick(Array.from({ length: places }, (_, at) => at));
  return { args: drawWith((value) => (countdown-- === 0 ? pick(PRIMITIVES) : value)), right: args };
}

/** Functions that give their own arguments back, some with overloads, and calls of each. */
export const programs = fc
  .tuple(
    fc.array(
      fc.array(fc.array(parameter, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 }),
      { minLength: 30, maxLength: 30 },
    ),
    fc.infiniteStream(fc.noBias(fc.nat())),
  )
  .map(([functions, stream]) => {
    const pick = (items) => items[stream.next().value % items.length];
    return functions.map((drafts, index) => {
      const name = `f${index}`;
      const isOverloaded = drafts.length === 4;
      const signatures = isOverloaded
        ? drafts.slice(1).map((each) => signatureOf(each))
        : [signatureOf(drafts[0], { pick, leaf: String })];
      const heads = signatures.map(({ text }) => `export function ${name}${text}: unknown[]`);
      const source = [
        ...heads,
        ...(isOverloaded ? [`export function ${name}(..._: any[]): unknown[]`] : []),
      ].join(";\n");
      const calls = Array.from({ length: 12 }, () => callOf(pick(signatures), pick));
      return { name, isOverloaded, source: `${source} { return [...arguments]; }`, calls };
    });
  });
