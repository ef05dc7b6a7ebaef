// Every kind of parameter, by every kind of type. A cell has twenty functions, each of a string and then that
// parameter, and calls them in turn. Its calls vary in their form, their keys and the order of those. The peers
// get the same values, in the one form that they have.

import type { Case, Contender, Suite } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";
import {
  ASYNC_PEERS,
  checkedBy,
  compile,
  createKeyPicker,
  FUNCTION_COUNT,
  isEven,
  type Loose,
  lengthOf,
  PEERS,
  type Peer,
  type TypeName,
} from "./peers.ts";

type Library = Awaited<ReturnType<typeof variadic>>;

interface TypeKind {
  readonly value: unknown;
  readonly ours: (t: Library["t"], schema: unknown) => unknown;
  /** Its check is users' code, which may wait. Any other is the same with `.async()`. */
  readonly hasAsyncCell?: boolean;
}

const TYPES: Partial<Record<TypeName, TypeKind>> = {
  int: { value: 7, ours: (t) => t.int, hasAsyncCell: true },
  literals: { value: "b", ours: (t) => t.literal("a", "b") },
  class: { value: new Date(0), ours: (t) => t.instance(Date) },
  array: { value: ["a", "b"], ours: (t) => t.array(t.string) },
  limit: { value: 7, ours: (t) => t.limit(t.int, { min: 1 }) },
  tuple: { value: ["a", 1], ours: (t) => t.tuple(t.string, t.int) },
  record: { value: { a: 1 }, ours: (t) => t.record(t.int) },
  set: { value: new Set(["a"]), ours: (t) => t.set(t.string) },
  map: { value: new Map([["a", 1]]), ours: (t) => t.map(t.string, t.int) },
  date: { value: new Date(0), ours: (t) => t.date },
  fields: { value: { x: 1, y: 2 }, ours: (t) => t.fields({ x: t.number, y: t.number }) },
  guard: { value: 8, ours: (t) => t.guard("even", isEven, t.number), hasAsyncCell: true },
  conversion: {
    value: "abc",
    ours: (t) => t.convert(t.string, t.number, lengthOf),
    hasAsyncCell: true,
  },
  schema: { value: { x: 1, y: 2 }, ours: (_, schema) => schema, hasAsyncCell: true },
};

/** What one function of a cell is made from. */
interface Subject {
  readonly type: Loose;
  readonly value: unknown;
  /** Names of its own. */
  readonly keys: readonly string[];
}

interface ParameterKind {
  declare(signature: Loose, subject: Subject, library: Library): Loose;
  /** A peer's function. `check` makes it from the items after the string, or from a rest. */
  peer(check: (items: Loose[], rest?: Loose) => Loose, subject: Subject, peer: Peer): Loose;
  /** The `x` of one call. */
  input(subject: Subject, index: number, pickKeys: (keys: readonly string[]) => string[]): unknown;
  /** The arguments after the string, as source. The first are the peers' too. */
  readonly forms: readonly string[];
}

const someKeys: ParameterKind["input"] = ({ keys, value }, _, pickKeys) =>
  Object.fromEntries(pickKeys(keys).map((key) => [key, value]));

const withOptions = (signature: Loose, { keys, type }: Subject) =>
  keys.reduce((each, key) => each.option(key, type, { optional: true }), signature);

const optionsObject = ({ keys, type }: Subject, peer: Peer) =>
  peer.object(keys.map((key) => [key, type, undefined]));

const fillingIn = (settings: (value: unknown) => object): ParameterKind => ({
  declare: (signature, { type, value }) => signature.param("x", type, settings(value)),
  peer: (check, { type, value }) =>
    compile({ f: check([type]), value }, "return (host, x = value) => f(host, x);"),
  input: ({ value }, index) => (index % 2 ? value : undefined),
  forms: ["x", "named({ x })"],
});

const REST_FORMS = ["...x", "x", "spread(x)", "named({ x })"];

/** Its lengths vary around `length`. */
const restOf = (length: number): ParameterKind => ({
  declare: (signature, { type }) => signature.rest("x", type),
  peer: (check, { type }) => check([], type),
  input: ({ value }, index) => Array.from({ length: length - 1 + (index % 3) }, () => value),
  forms: REST_FORMS,
});

const PARAMETERS: Record<string, ParameterKind> = {
  "A parameter": {
    declare: (signature, { type }) => signature.param("x", type),
    peer: (check, { type }) => check([type]),
    input: ({ value }) => value,
    forms: ["x", "named({ x })"],
  },
  "A default": fillingIn((value) => ({ default: value })),
  "A derived value": fillingIn((value) => ({ derive: () => value })),
  "Four options": {
    declare: withOptions,
    peer: (check, subject, peer) => check([optionsObject(subject, peer)]),
    input: someKeys,
    forms: ["x", "named(x)"],
  },
  "A shape of four": {
    declare: (signature, subject, { fn, shape }) =>
      signature.param("x", shape(withOptions(fn("x"), subject))),
    peer: (check, subject, peer) => check([optionsObject(subject, peer)]),
    input: someKeys,
    forms: ["x", "named({ x })"],
  },
  Extras: {
    declare: (signature, { type }) => signature.extras("x", type),
    peer: (check, { type }, peer) => check([peer.record(type)]),
    input: someKeys,
    forms: ["x", "named(x)"],
  },
  "A rest of 3": restOf(3),
  "A rest of 30": restOf(30),
  "A rest of 5 groups": {
    declare: (signature, { type }, { t }) => signature.rest("x", t.group(t.boolean, type)),
    peer: (check, { type }, peer) => check([], peer.union(peer.type("boolean"), type)),
    input: ({ value }, index) =>
      Array.from({ length: 8 + 2 * (index % 3) }, (_, at) => (at % 2 ? value : true)),
    forms: REST_FORMS,
  },
};

const INPUT_COUNT = 48;

/** Calls the functions in turn, each from a place of its own and in each form. */
function calling(
  kind: ParameterKind,
  { value }: TypeKind,
  forms: readonly string[],
  library: object,
  make: (subject: Omit<Subject, "type">, id: number) => Loose,
): (turn: number) => unknown {
  const pickKeys = createKeyPicker();
  const cases = forms.map((form, at) => `case ${at}: return f(host, ${form});`).join(" ");
  const callers = Array.from({ length: FUNCTION_COUNT }, (_, id) => {
    const subject = { value, keys: ["a", "b", "c", "d"].map((key) => key + id), type: undefined };
    const inputs = Array.from({ length: INPUT_COUNT + 1 }, (_, index) =>
      kind.input(subject, index, pickKeys),
    );
    return compile(
      { ...library, f: make(subject, id), inputs, HOSTS },
      `return (turn) => { const host = HOSTS[turn & 3], x = inputs[turn % inputs.length]; switch (turn % ${forms.length}) { ${cases} } };`,
    );
  });
  return (turn) => callers[turn % FUNCTION_COUNT](Math.floor(turn / FUNCTION_COUNT));
}

/** Half of the functions are made by each. The last argument or the record is used, so that the engine has to make it. */
const BODIES = [
  ["implement", "return (record) => record;"],
  ["wrap", "return (...args) => args[args.length - 1];"],
] as const;

function ours(kind: ParameterKind, name: TypeName, isAsync: boolean, isInSet: boolean): Contender {
  return async () => {
    const library = await variadic();
    const { fn, overload, t, named, spread } = library;
    const zod = name === "schema" ? await PEERS["`z.compile`"]!() : undefined;
    const start = (first: unknown): Loose =>
      ((isAsync ? fn("f").async() : fn("f")) as Loose).param("host", first);
    return calling(kind, TYPES[name]!, kind.forms, { named, spread }, (subject, id) => {
      const type = TYPES[name]!.ours(t, zod?.finish(zod.type("schema")));
      const [method, body] = BODIES[id % 2]!;
      const own = kind
        .declare(start(t.string), { ...subject, type }, library)
        [method](compile({}, body));
      const rivals = () =>
        [start(t.int), start(t.boolean).rest("x", t.any)].map((each) => each.implement(() => 0));
      return isInSet ? (overload as Loose)(own, ...rivals()) : own;
    });
  };
}

function theirs(kind: ParameterKind, name: TypeName, isAsync: boolean, label: string): Contender {
  return async () => {
    const peer = await PEERS[label]!();
    const check = (items: Loose[], rest?: Loose) =>
      checkedBy(peer, peer.list([peer.type("string"), ...items], rest), isAsync);
    return calling(kind, TYPES[name]!, kind.forms.slice(0, 1), {}, (subject) =>
      kind.peer(check, { ...subject, type: peer.type(name) }, peer),
    );
  };
}

function cell(kindName: string, name: TypeName, isAsync: boolean): Case {
  const kind = PARAMETERS[kindName]!;
  const peer = isAsync ? ASYNC_PEERS : Object.keys(PEERS);
  return {
    name: `${kindName} (${name})${isAsync ? " with `.async()`" : ""}`,
    units: 1,
    effort: 0.4,
    program: kindName,
    isAsync,
    contenders: {
      alone: ours(kind, name, isAsync, false),
      "in a set": ours(kind, name, isAsync, true),
      ...Object.fromEntries(peer.map((label) => [label, theirs(kind, name, isAsync, label)])),
    },
    targets: ["alone", "in a set"].map((own) => ({ ours: own, peer, atMost: 3, meanAtMost: 1 })),
  };
}

export const CALL_GRID: Suite = {
  title: "Calls, beside the fastest peer",
  isPublished: true,
  isGrid: true,
  cases: Object.keys(PARAMETERS).flatMap((kind) =>
    (Object.entries(TYPES) as [TypeName, TypeKind][]).flatMap(([name, { hasAsyncCell }]) =>
      (hasAsyncCell ? [false, true] : [false]).map((isAsync) => cell(kind, name, isAsync)),
    ),
  ),
};
