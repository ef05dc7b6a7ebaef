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
/** @integer @minimum 1 @maximum 50 */ export type Count = number;
/** @minimum 0 */ type Share = number | bigint;
/** @minLength 2 @maxLength 3 @pattern ^[^z] */ type Code = string;
/** @minLength 1 @maxLength 1 */ type Letter = "a" | "zz" | "";
/** @minItems 1 @maxItems 2 */ type Few = Count[];
/** @secret */ type Key = "k1" | "k2" | { scopes?: string[] };
/** @secret */ type Vault = Record<string, Code>;
type Payment = { kind: "card"; pin: Code } | { kind: "cash"; amount: Count };
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
interface Retry {
  /** @formerly tries */ limit?: Count;
  /** @deprecated Use limit. */ forever?: boolean;
  /** @secret */ token?: Code;
  sort?: boolean;
}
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
  other("Date", "new Date(0)", "new Date(NaN)"),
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

/** Types with tags, whose faults `tsc` cannot judge. */
const TAGGED_LEAVES = [
  primitive("Count", "1", "50"),
  primitive("Count | 0", "0", "7"),
  primitive("Share", "0.5", "1n"),
  primitive("Code", '"ab"', '"😀😀😀"'),
  primitive("Letter", '"a"'),
  primitive("Digit", "0", "9"),
  { text: "Few", value: ({ pick, leaf }) => `[${pick([["1"], ["2", "3"]]).map(leaf)}]` },
  {
    text: "Key",
    value: ({ pick, leaf }) => pick([() => leaf('"k1"'), () => `{ scopes: [${leaf('"a"')}] }`])(),
  },
  { text: "Vault", value: ({ leaf }) => `{ a: ${leaf('"ab"')} }` },
  { text: "Map<Count, Code>", value: ({ leaf }) => `new Map([[${leaf("1")}, ${leaf('"ab"')}]])` },
  {
    text: "{ a?: string; [key: string]: Count | string | undefined }",
    value: ({ leaf }) => `{ a: "", z: ${leaf("1")} }`,
  },
  {
    text: "Payment",
    value: ({ pick, leaf }) =>
      pick([
        () => `{ kind: ${leaf('"card"')}, pin: ${leaf('"ab"')} }`,
        () => `{ kind: "cash", amount: ${leaf("1")} }`,
      ])(),
  },
  {
    text: "Retry",
    value: ({ pick, leaf }) =>
      `{ ${pick(["limit", "tries", "tries", "limt", "limit: 1, tries"])}: ${leaf("2")}, ${pick(["", "forever: true", 'token: "ab"'])} }`,
  },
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

const typesFrom = (leaves) =>
  fc.letrec((tie) => {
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
        { arbitrary: fc.constantFrom(...leaves), weight: 14 },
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
  }).type;

const parametersFrom = (leaves) =>
  fc.record({
    type: typesFrom(leaves),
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
  if (kind !== "spoilt" || places === 0) return { args, isRight: true };
  let countdown = pick(Array.from({ length: places }, (_, at) => at));
  return { args: drawWith((value) => (countdown-- === 0 ? pick(PRIMITIVES) : value)), right: args };
}

/** Thirty functions, some with overloads. `finish` gives each its source and its calls. */
function functionsFrom(leaves, maxLength, finish) {
  const signature = fc.array(parametersFrom(leaves), { minLength: 1, maxLength });
  const drafts = fc.array(signature, { minLength: 1, maxLength: 4 });
  return fc
    .tuple(
      fc.array(drafts, { minLength: 30, maxLength: 30 }),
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
        const head = [
          ...heads,
          ...(isOverloaded ? [`export function ${name}(..._: any[]): unknown[]`] : []),
        ].join(";\n");
        return { name, isOverloaded, ...finish({ head, signatures, pick }) };
      });
    });
}

/** Functions that give their own arguments back, and calls of each. */
export const programs = functionsFrom(LEAVES, 3, ({ head, signatures, pick }) => ({
  source: `${head} { return [...arguments]; }`,
  calls: Array.from({ length: 12 }, () => callOf(pick(signatures), pick)),
}));

/** A call as it is, or with one argument more or less, or one key. */
function varied(args, pick) {
  const at = pick([...args.keys(), 0]);
  return pick([
    () => args,
    () => args,
    () => args,
    () => args.toSpliced(at, 1),
    () => args.filter(() => pick([true, false])),
    () => [...args, pick(STRAYS)],
    () =>
      args.map((each, index) =>
        index === at ? each.replace(/^\{ /, `{ ${pick(["aa", "other", "p0"])}: 1, `) : each,
      ),
  ])();
}

/** Marked functions with tags, of which some skip by type. They give what their parameters got. */
export const taggedPrograms = functionsFrom(
  [...LEAVES, ...TAGGED_LEAVES, ...TAGGED_LEAVES],
  4,
  ({ head, signatures, pick }) => {
    const skips = signatures.length === 1 && pick([true, false]);
    const values = signatures[0].parameters.map((_, at) => `p${at}`);
    return {
      skips,
      source: `/** @variadic ${skips ? "skipByType" : ""} */\n${head} { return [${signatures.length > 1 ? "...arguments" : values}]; }`,
      calls: Array.from({ length: 40 }, () => {
        const { args, isRight } = callOf(pick(signatures), pick);
        const made = varied(args, pick);
        return { args: made, isRight: isRight && made === args };
      }),
    };
  },
);
