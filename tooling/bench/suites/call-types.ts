// The types that look into a value or limit it, beside the same checks by hand. One process has all the
// functions, a dozen of each type, and calls each from a place of its own with values that vary.

import type { Case, Contender, Suite } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";

type Types = Awaited<ReturnType<typeof variadic>>["t"];

interface TypeCase {
  readonly ours: (t: Types) => unknown;
  /** Statements that call `refuse()` for a bad `x`. */
  readonly byHand: string;
  readonly valueAt: (index: number) => unknown;
}

const FUNCTION_COUNT = 12;
const some = (index: number) => HOSTS.slice(0, 1 + (index & 3));

const TYPES: Record<string, TypeCase> = {
  "A limit on an int": {
    ours: (t) => t.limit(t.int, { min: 1, max: 65535 }),
    byHand: "if (!Number.isSafeInteger(x) || x < 1 || x > 65535) refuse();",
    valueAt: (index) => 1 + 997 * index,
  },
  "A length and a pattern": {
    ours: (t) => t.limit(t.string, { minLength: 1, maxLength: 20, pattern: /^[a-z]+\d+$/ }),
    byHand:
      'if (typeof x !== "string" || x.length < 1 || x.length > 20 || !/^[a-z]+\\d+$/.test(x)) refuse();',
    valueAt: (index) => `user${index}`,
  },
  "A tuple": {
    ours: (t) => t.tuple(t.string, t.number),
    byHand:
      'if (!Array.isArray(x) || x.length !== 2 || typeof x[0] !== "string" || typeof x[1] !== "number") refuse();',
    valueAt: (index) => [HOSTS[index & 3], index / 2],
  },
  "A record": {
    ours: (t) => t.record(t.number),
    byHand: `if (typeof x !== "object" || x === null || Object.getPrototypeOf(x) !== Object.prototype) refuse();
      for (const key in x) if (typeof x[key] !== "number") refuse();`,
    valueAt: (index) => Object.fromEntries(some(index).map((key) => [key, index])),
  },
  "A Set": {
    ours: (t) => t.set(t.string),
    byHand:
      'if (!(x instanceof Set)) refuse(); for (const item of x) if (typeof item !== "string") refuse();',
    valueAt: (index) => new Set(some(index)),
  },
  "A Map": {
    ours: (t) => t.map(t.string, t.int),
    byHand: `if (!(x instanceof Map)) refuse();
      for (const [key, item] of x) if (typeof key !== "string" || !Number.isSafeInteger(item)) refuse();`,
    valueAt: (index) => new Map(some(index).map((key) => [key, index])),
  },
  "A date": {
    ours: (t) => t.date,
    byHand: "if (!(x instanceof Date) || Number.isNaN(x.getTime())) refuse();",
    valueAt: (index) => new Date(1e9 * index),
  },
  "An interface": {
    ours: (t) => t.fields({ x: t.number, y: t.number }, { label: t.string }),
    byHand: `if (typeof x !== "object" || x === null || typeof x.x !== "number" || typeof x.y !== "number") refuse();
      if (x.label !== undefined && typeof x.label !== "string") refuse();`,
    valueAt: (index) => (index & 1 ? { x: index, y: 1 } : { x: index, y: 2, label: "a" }),
  },
};

let serial = 0;

/** Each has a source of its own, as functions of a real program do. */
function compile(parameters: string, body: string, ...values: unknown[]): never {
  return Function(parameters, `${body} // ${serial++}`)(...values) as never;
}

function refuse(): never {
  throw new TypeError("a bad argument");
}

function contender({ valueAt }: TypeCase, make: () => Promise<() => unknown>): Contender {
  return async () => {
    const functions = Array.from({ length: FUNCTION_COUNT }, await make());
    const names = functions.map((_, index) => `f${index}`);
    const calls = names.map(
      (name, index) => `${name}(hosts[turn & 3], values[(turn + ${index}) & 63])`,
    );
    const values = Array.from({ length: 64 }, (_, index) => valueAt(index));
    return compile(
      `hosts, values, ${names}`,
      `return (turn) => ${calls.join(" + ")};`,
      HOSTS,
      values,
      ...functions,
    );
  };
}

function caseOf([name, type]: [string, TypeCase]): Case {
  const declared = async () => {
    const { fn, t } = await variadic();
    return () =>
      fn("f")
        .param("host", t.string)
        .param("x", type.ours(t) as Types["any"])
        .wrap(compile("", "return (host, x) => host.length;") as () => number);
  };
  const source = `return function (host, x) {
    if (arguments.length > 2 || typeof host !== "string") refuse();
    ${type.byHand}
    return host.length;
  };`;
  const byHand = async () => () => compile("refuse", source, refuse);
  return {
    name,
    units: FUNCTION_COUNT,
    program: "types",
    contenders: { variadic: contender(type, declared), "by hand": contender(type, byHand) },
    targets: [{ ours: "variadic", peer: "by hand", atMost: 1.5 }],
  };
}

export const CALL_TYPES: Suite = {
  title: "Limits and collections, ns a call",
  isPublished: true,
  cases: Object.entries(TYPES).map(caseOf),
};
