// Every kind of parameter, by every kind of type, by every way of calling. Each function takes a
// string and then that parameter. zod gets the same values, in the one form that it has.

import type { z as Zod } from "zod";
import type { Case, Contender, Suite } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";

// biome-ignore lint/suspicious/noExplicitAny: the grid builds its signatures at run time.
type Loose = any;
type Library = Awaited<ReturnType<typeof variadic>>;
type Z = typeof Zod;

interface TypeKind {
  readonly value: unknown;
  readonly ours: (t: Library["t"], z: Z) => unknown;
  readonly zod: (z: Z) => Loose;
}

const isEven = (n: number) => n % 2 === 0;
const lengthOf = (text: string) => text.length;
const point = (z: Z) => z.object({ x: z.number(), y: z.number() });

const TYPES: Record<string, TypeKind> = {
  int: { value: 7, ours: (t) => t.int, zod: (z) => z.int() },
  literals: { value: "b", ours: (t) => t.literal("a", "b"), zod: (z) => z.enum(["a", "b"]) },
  class: { value: new Date(0), ours: (t) => t.instance(Date), zod: (z) => z.instanceof(Date) },
  array: { value: ["a", "b"], ours: (t) => t.array(t.string), zod: (z) => z.array(z.string()) },
  limit: { value: 7, ours: (t) => t.limit(t.int, { min: 1 }), zod: (z) => z.int().min(1) },
  tuple: {
    value: ["a", 1],
    ours: (t) => t.tuple(t.string, t.int),
    zod: (z) => z.tuple([z.string(), z.int()]),
  },
  record: {
    value: { a: 1 },
    ours: (t) => t.record(t.int),
    zod: (z) => z.record(z.string(), z.int()),
  },
  set: { value: new Set(["a"]), ours: (t) => t.set(t.string), zod: (z) => z.set(z.string()) },
  map: {
    value: new Map([["a", 1]]),
    ours: (t) => t.map(t.string, t.int),
    zod: (z) => z.map(z.string(), z.int()),
  },
  date: { value: new Date(0), ours: (t) => t.date, zod: (z) => z.date() },
  fields: {
    value: { x: 1, y: 2 },
    ours: (t) => t.fields({ x: t.number, y: t.number }),
    zod: point,
  },
  guard: {
    value: 8,
    ours: (t) => t.guard("even", isEven, t.number),
    zod: (z) => z.number().refine(isEven),
  },
  conversion: {
    value: "abc",
    ours: (t) => t.convert(t.string, t.number, lengthOf),
    zod: (z) => z.union([z.number(), z.string().transform(lengthOf)]),
  },
  schema: { value: { x: 1, y: 2 }, ours: (_, z) => point(z), zod: point },
};

type Call = (f: Loose, host: string, value: Loose, library: Library) => unknown;

interface ParameterKind {
  readonly declare: (signature: Loose, type: Loose, value: unknown, t: Library["t"]) => Loose;
  /** zod's input after the string: more items, or a rest. */
  readonly input: (z: Z, type: Loose, value: unknown) => { items?: Loose[]; rest?: Loose };
  /** What the calls get for a value of the type. */
  readonly given?: (value: unknown) => unknown;
  /** The first is zod's too. */
  readonly ways: Record<string, Call>;
}

const byPosition: Call = (f, host, x) => f(host, x);
const byName: Call = (f, host, x, { named }) => f(host, named({ x }));
const inOptions: Call = (f, host, x) => f(host, { x });
const leftOut: Call = (f, host) => f(host);
const REST_WAYS: Record<string, Call> = {
  "by position": (f, host, xs) => f(host, ...xs),
  "as an array": byPosition,
  "by `spread`": (f, host, xs, { spread }) => f(host, spread(xs)),
  "by `named`": byName,
};

const restOf = (length: number): ParameterKind => ({
  declare: (signature, type) => signature.rest("x", type),
  input: (_, rest) => ({ rest }),
  given: (value) => Array.from({ length }, () => value),
  ways: REST_WAYS,
});

const PARAMETERS: Record<string, ParameterKind> = {
  "A parameter": {
    declare: (signature, type) => signature.param("x", type),
    input: (_, type) => ({ items: [type] }),
    ways: { "by position": byPosition, "by `named`": byName },
  },
  "A default": {
    declare: (signature, type, value) => signature.param("x", type, { default: value }),
    // Unlike `default`, `prefault` checks and converts its value, as we do.
    input: (_, type, value) => ({ items: [type.prefault(value)] }),
    ways: { "left out": leftOut },
  },
  "A derived value": {
    declare: (signature, type, value) => signature.param("x", type, { derive: () => value }),
    input: (_, type, value) => ({ items: [type.prefault(() => value)] }),
    ways: { "left out": leftOut },
  },
  "An option": {
    declare: (signature, type) => signature.option("x", type),
    input: (z, x) => ({ items: [z.strictObject({ x })] }),
    ways: { "in an object": inOptions, "by `named`": byName },
  },
  Extras: {
    declare: (signature, type) => signature.extras("others", type),
    input: (z, type) => ({ items: [z.record(z.string(), type)] }),
    ways: { "in an object": inOptions, "by `named`": byName },
  },
  "A rest of 3": restOf(3),
  "A rest of 30": restOf(30),
  "A rest of 5 groups": {
    declare: (signature, type, _, t) => signature.rest("x", t.group(t.boolean, type)),
    input: (z, type) => ({ rest: z.union([z.boolean(), type]) }),
    given: (value) => Array.from({ length: 10 }, (_, index) => (index % 2 ? value : true)),
    ways: REST_WAYS,
  },
};

/** The last argument or the record is used, so that the engine has to make it. */
const BODIES = {
  implement: (record: { x?: unknown; others?: unknown }) => record.x ?? record.others,
  wrap: (...args: unknown[]) => args[args.length - 1],
};

function cell(
  kind: ParameterKind,
  type: TypeKind,
  call: Call,
  isAsync: boolean,
): Case["contenders"] {
  const given = kind.given?.(type.value) ?? type.value;
  const ours =
    (method: keyof typeof BODIES, isInSet: boolean): Contender =>
    async () => {
      const library = await variadic();
      const { fn, overload, t } = library;
      const z = type === TYPES.schema ? (await import("zod")).z : (undefined as never);
      const empty: Loose = isAsync ? fn("f").async() : fn("f");
      const start = (first: unknown) => empty.param("host", first);
      const own = kind
        .declare(start(t.string), type.ours(t, z), type.value, t)
        [method](BODIES[method]);
      const rivals = [start(t.int), start(t.boolean).rest("x", t.any)];
      const f = isInSet
        ? overload(own, ...rivals.map((rival: Loose) => rival.implement(() => 0)))
        : own;
      return (turn) => call(f, HOSTS[turn & 3]!, given, library);
    };
  return {
    implement: ours("implement", false),
    wrap: ours("wrap", false),
    "implement in a set": ours("implement", true),
    "wrap in a set": ours("wrap", true),
    async zod() {
      const { z } = await import("zod");
      const { items = [], rest } = kind.input(z, type.zod(z), type.value);
      const signature: Loose = z.function({ input: z.tuple([z.string(), ...items], rest) });
      const f = signature[isAsync ? "implementAsync" : "implement"](BODIES.wrap);
      const [plain] = Object.values(kind.ways);
      return (turn) => plain!(f, HOSTS[turn & 3]!, given, undefined as never);
    },
  };
}

function casesOf(kindName: string, kind: ParameterKind, typeName: string, type: TypeKind): Case[] {
  const ways = Object.entries(kind.ways).map(([way, call]) => [way, call, false] as const);
  return [...ways, ["with `.async()`", ways[0]![1], true] as const].map(([way, call, isAsync]) => {
    const contenders = cell(kind, type, call, isAsync);
    const labels = Object.keys(contenders).filter((label) => label !== "zod");
    return {
      name: `${kindName} (${typeName}) ${way}`,
      units: 1,
      effort: 0.25,
      isAsync,
      contenders,
      targets: labels.map((ours) => ({ ours, peer: "zod", atMost: 1.5 })),
    };
  });
}

export const CALL_GRID: Suite = {
  title: "Calls, beside zod",
  isPublished: true,
  isGrid: true,
  cases: Object.entries(PARAMETERS).flatMap(([kindName, kind]) =>
    Object.entries(TYPES).flatMap(([typeName, type]) => casesOf(kindName, kind, typeName, type)),
  ),
};
