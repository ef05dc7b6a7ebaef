// zod, `z.compile`, arktype and valibot behind one interface, so that a case is written once for all.

import { createRandom } from "./data.ts";

// biome-ignore lint/suspicious/noExplicitAny: the schemas and signatures are built at run time.
export type Loose = any;

export const isEven = (n: number): boolean => n % 2 === 0;
export const lengthOf = (text: string): number => text.length;

export type TypeName =
  | "string"
  | "boolean"
  | "digits"
  | "int"
  | "literals"
  | "class"
  | "array"
  | "limit"
  | "tuple"
  | "record"
  | "set"
  | "map"
  | "date"
  | "fields"
  | "guard"
  | "conversion"
  | "schema";

/** A property of an object. Without a default it is required, and with `undefined` for one it is optional. */
export type Property = readonly [key: string, type: Loose, fallback?: unknown];

export interface Peer {
  type(name: TypeName): Loose;
  /** It refuses other keys. */
  object(properties: readonly Property[]): Loose;
  record(value: Loose): Loose;
  /** Some items, and perhaps any number of further ones. */
  list(items: readonly Loose[], rest?: Loose): Loose;
  union(a: Loose, b: Loose): Loose;
  /** What `parse` takes, and the Standard Schema. */
  finish(schema: Loose): Loose;
  /** The source of an expression that gives the output of `schema` for `input`, or throws. It may use `library`. */
  readonly parse: string;
  /** The same for checks that may wait, if it has those. */
  readonly parseAsync?: string;
  readonly library?: unknown;
}

const fieldsOf = (properties: readonly Property[], field: (property: Property) => unknown) =>
  Object.fromEntries(properties.map((each) => [each[0], field(each)]));

async function zod(compiles: boolean): Promise<Peer> {
  const z: Loose = (await import("zod")).z;
  const point = () => z.object({ x: z.number(), y: z.number() });
  const types: Record<TypeName, () => unknown> = {
    string: z.string,
    boolean: z.boolean,
    digits: () => z.coerce.number().int(),
    int: z.int,
    literals: () => z.enum(["a", "b"]),
    class: () => z.instanceof(Date),
    array: () => z.array(z.string()),
    limit: () => z.int().min(1),
    tuple: () => z.tuple([z.string(), z.int()]),
    record: () => z.record(z.string(), z.int()),
    set: () => z.set(z.string()),
    map: () => z.map(z.string(), z.int()),
    date: z.date,
    fields: point,
    guard: () => z.number().refine(isEven),
    conversion: () => z.union([z.number(), z.string().transform(lengthOf)]),
    schema: point,
  };
  const field = ([, type, ...more]: Property) =>
    more.length === 0 ? type : more[0] === undefined ? type.optional() : type.default(more[0]);
  return {
    type: (name) => types[name](),
    object: (properties) => z.strictObject(fieldsOf(properties, field)),
    record: (value) => z.record(z.string(), value),
    list: (items, rest) => z.tuple(items, rest),
    union: (a, b) => z.union([a, b]),
    finish: (schema) => (compiles ? z.compile(schema) : schema),
    parse: "schema.parse(input)",
    ...(!compiles && { parseAsync: "schema.parseAsync(input)" }),
  };
}

async function valibot(): Promise<Peer> {
  const v: Loose = await import("valibot");
  const int = () => v.pipe(v.number(), v.safeInteger());
  const point = () => v.object({ x: v.number(), y: v.number() });
  const types: Record<TypeName, () => unknown> = {
    string: v.string,
    boolean: v.boolean,
    digits: () => v.pipe(v.string(), v.transform(Number), v.safeInteger()),
    int,
    literals: () => v.picklist(["a", "b"]),
    class: () => v.instance(Date),
    array: () => v.array(v.string()),
    limit: () => v.pipe(int(), v.minValue(1)),
    tuple: () => v.strictTuple([v.string(), int()]),
    record: () => v.record(v.string(), int()),
    set: () => v.set(v.string()),
    map: () => v.map(v.string(), int()),
    date: v.date,
    fields: point,
    guard: () => v.pipe(v.number(), v.check(isEven)),
    conversion: () => v.union([v.number(), v.pipe(v.string(), v.transform(lengthOf))]),
    schema: point,
  };
  const field = ([, type, ...more]: Property) =>
    more.length === 0 ? type : v.optional(type, more[0]);
  return {
    type: (name) => types[name](),
    object: (properties) => v.strictObject(fieldsOf(properties, field)),
    record: (value) => v.record(v.string(), value),
    list: (items, rest) => (rest ? v.tupleWithRest(items, rest) : v.strictTuple(items)),
    union: (a, b) => v.union([a, b]),
    finish: (schema) => schema,
    parse: "library.parse(schema, input)",
    parseAsync: "library.parseAsync(schema, input)",
    library: v,
  };
}

async function arktype(): Promise<Peer> {
  const type: Loose = (await import("arktype")).type;
  const point = () => type({ x: "number", y: "number" });
  const every = (items: Iterable<Loose>, test: (item: Loose) => boolean) => {
    for (const item of items) if (!test(item)) return false;
    return true;
  };
  const types: Record<TypeName, () => unknown> = {
    string: () => type.string,
    boolean: () => type.boolean,
    digits: () => type("string.integer.parse"),
    int: () => type("number.integer"),
    literals: () => type("'a' | 'b'"),
    class: () => type.instanceOf(Date),
    array: () => type("string[]"),
    limit: () => type("number.integer >= 1"),
    tuple: () => type(["string", "number.integer"]),
    record: () => type({ "[string]": "number.integer" }),
    set: () => type("Set").narrow((set: Loose) => every(set, (item) => typeof item === "string")),
    map: () =>
      type("Map").narrow((map: Loose) =>
        every(map, ([key, item]) => typeof key === "string" && Number.isSafeInteger(item)),
      ),
    date: () => type("Date"),
    fields: point,
    guard: () => type.number.narrow(isEven),
    conversion: () => type.number.or(type.string.pipe(lengthOf)),
    schema: point,
  };
  const field = ([, own, ...more]: Property) =>
    more.length === 0 ? own : more[0] === undefined ? own.optional() : own.default(more[0]);
  return {
    type: (name) => types[name](),
    object: (properties) => type({ ...fieldsOf(properties, field), "+": "reject" }),
    record: (value) => type({ "[string]": value }),
    list: (items, rest) => type(rest ? [...items, "...", rest.array()] : items),
    union: (a, b) => a.or(b),
    finish: (schema) => schema,
    parse: "schema.assert(input)",
  };
}

export const PEERS: Record<string, () => Promise<Peer>> = {
  zod: () => zod(false),
  "`z.compile`": () => zod(true),
  arktype,
  valibot,
};

/** Those whose checks may wait. */
export const ASYNC_PEERS = ["zod", "valibot"];

/** How many functions a case calls in turn. */
export const FUNCTION_COUNT = 20;

let serial = 0;

/** What `body` returns. Each has a source of its own, and so its own type feedback, as in a real program. */
export function compile(values: Record<string, unknown>, body: string): Loose {
  return Function(...Object.keys(values), `${body} // ${serial++}`)(...Object.values(values));
}

/** The function that checks a list of arguments with `schema`, and then gives the last. */
export function checkedBy(peer: Peer, schema: Loose, isAsync = false): Loose {
  const output = isAsync ? `await ${peer.parseAsync}` : peer.parse;
  return compile(
    { schema: peer.finish(schema), library: peer.library },
    `return ${isAsync ? "async " : ""}(...input) => { const all = ${output}; return all[all.length - 1]; };`,
  );
}

/** Some of the keys, in any order. It is seeded, so that every contender gets the same. */
export function createKeyPicker(): (keys: readonly string[]) => string[] {
  const random = createRandom();
  return (keys) =>
    keys
      .filter(() => random() < 0.5)
      .map((key) => [random(), key] as const)
      .sort(([a], [b]) => a - b)
      .map(([, key]) => key);
}
