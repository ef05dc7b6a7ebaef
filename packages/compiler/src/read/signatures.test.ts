import { configure, named, signatureOf, toJSONSchema, toStandardSchema } from "@variadic/core";
import { describe, expect, test } from "vitest";
import { build, outcomeOf, tsconfig } from "../../test/project.ts";

describe("the function gets what it would have got", () => {
  const { api } = build(
    `export function twice(text: string) { return [...arguments]; }
    export function greet({ name }: { name: string; age?: number }) { return [...arguments]; }
    export function join(...parts: (string | string[])[]) { return parts; }
    export function count(...values: number[]) { return values.length; }
    export function store(value: unknown, key: string) { return [value, key]; }
    export function self(this: { n: number }, add = 1) { return this.n + add; }
    export function retry(task: string, options: { times?: number } = { times: 3 }) { return options; }
    export function both({ times = 1 }: { times?: number } = { times: 3 }) { return times; }
    export function stamp(at = Date.now(), list: number[] = []) { list.push(1); return list; }
    export function needy(a: string, options: { b?: number }) { return options; }
    export function pair(...args: [key: string, value?: number]) { return args; }
    export async function load(path: string) { return path; }
    export const loadToo = async (path: string) => path;
    export function later(path: string) { return Promise.resolve(path); }
    export async function* lines(path: string) { yield path; }`,
    { all: true },
  );

  test("surplus from map is dropped, after options too", () => {
    expect(["a"].map(api.twice)).toEqual([["a"]]);
    expect([{ name: "a" }].map(api.greet)).toEqual([[{ name: "a" }]]);
    expect(outcomeOf(() => [{ name: 1 }].map(api.greet))).toBe("type name");
  });

  test("a lone array for a rest stays one value", () => {
    expect(api.join(["a"])).toEqual([["a"]]);
    expect(outcomeOf(() => api.count([1]))).toBe("type values");
  });

  test("undefined passes where the type allows it, and this is passed on", () => {
    expect(api.store(undefined, "k")).toEqual([undefined, "k"]);
    expect(outcomeOf(() => api.store("k"))).toBe("missing key");
    expect(api.self.call({ n: 1 })).toBe(2);
  });

  test("the function's own defaults apply, that of a whole object too", () => {
    expect([api.retry("a"), api.retry("a", {}), api.retry(named({ task: "a" }))]).toEqual([
      { times: 3 },
      {},
      { times: 3 },
    ]);
    expect([api.both(), api.both({}), api.both(named({}))]).toEqual([3, 1, 3]);
    expect([api.stamp(), api.stamp(named({})), api.stamp(named({}))]).toEqual([[1], [1], [1]]);
    expect(api.needy(named({ a: "a" }))).toEqual({});
  });

  test("a rest of a tuple type is its parameters", () => {
    expect(api.pair(named({ value: 1, key: "k" }))).toEqual(["k", 1]);
  });

  test("a bad call of an async function rejects, and any other throws", async () => {
    for (const load of [api.load, api.loadToo])
      await expect(load(1)).rejects.toMatchObject({ code: "type" });
    for (const other of [api.later, api.lines]) expect(outcomeOf(() => other(1))).toBe("type path");
  });
});

test("the schema is flat, and has the docs, the limits and the constant defaults", () => {
  const project = build(`
    const LIMIT = 2 * 5;
    enum Order { Date = "date", Rank = "rank" }
    interface Options {
      /** How to sort. */
      sort?: Order;
      tags?: string[];
      seed?: number;
    }
    /**
     * Finds pages.
     * @param query - What to look for.
     * @param options.tags All must match.
     * @variadic
     */
    export function search(
      /** @minLength 1 */ query: string,
      /** At most so many. @integer */ limit = LIMIT,
      { sort = Order.Rank, tags = [], seed = Math.random() }: Options = {},
    ) { return [query, limit, sort, tags, seed > 1]; }`);
  const { search } = project.api;
  expect(toJSONSchema(search)).toMatchObject({
    description: "Finds pages.",
    required: ["query"],
    properties: {
      query: { type: "string", minLength: 1, description: "What to look for." },
      limit: { type: "integer", default: 10, description: "At most so many." },
      sort: { enum: ["date", "rank"], default: "rank", description: "How to sort." },
      tags: { default: [], description: "All must match." },
    },
  });
  expect(toJSONSchema(search).properties.seed).toEqual({ type: "number" });
  const { value } = toStandardSchema(search)["~standard"].validate({ query: "a", tags: ["b"] });
  expect(search(named(value))).toEqual(["a", 10, "rank", ["b"], false]);
  expect(
    project.errors(
      'api.search(core.named({ query: "a", limit: 1 })); api.search("a", { tags: [] });',
    ),
  ).toEqual([]);
});

test.each([
  ["a: { b?: number }", "f({ b?: number })"],
  ["a: { b?: number }, c: string", "f(a: { b?: number }, c: string)"],
  ["a: { b?: number; [key: string]: unknown }", "f({ b?: number, ...others: any })"],
  ["{ b, c = 1 }: { b: string; c?: number }", "f({ b: string, c: number = 1 })"],
  ["a: { b: string }", "f(a: { b: string })"],
  ["a: { next?: () => void }", "f(a: { next?: function })"],
  ["b: string, options?: { b?: number }", "f(b: string, options?: { b?: number })"],
  ['{ b }: { b: string } = { b: "x" }', "f(options: { b: string } = an object)"],
  ["[a, b]: [number, number], [c]: string[]", "f(items: [number, number], items_: string[])"],
])("(%s) is declared as %s", (parameters, text) => {
  const { f } = build(`/** @variadic */ export function f(${parameters}) {}`).api;
  expect(signatureOf(f).text).toBe(text);
});

test("only options refuse an unknown key", () => {
  const { api } = build(
    `interface Options { a?: number }
    export function last(options: Options) {}
    export function first(options: Options, b: string) {}
    export function nested(options: { inner?: Options[] }) {}
    export function observer(observer: { next?(): void }) {}
    export function generic<T extends Options>(options: T) {}
    export function either(options: Options | { z?: string }) {}
    export function held(options: Map<string, Options>) {}`,
    { all: true },
  );
  const wide = { a: 1, z: "z" };
  expect(outcomeOf(() => api.last(wide))).toBe("unknown z");
  expect(outcomeOf(() => api.first(wide, "b"))).toBe("type options");
  expect(outcomeOf(() => api.nested({ inner: [wide] }))).toBe("type inner");
  for (const f of [api.observer, api.generic, api.either])
    expect(outcomeOf(() => f(wide))).toBe("passes");
  expect(outcomeOf(() => api.held(new Map([["k", wide]])))).toBe("passes");
});

test("skipByType skips, refuses surplus, and compiles", () => {
  const project = build(`/** @variadic skipByType */
    export function listen(port = 80, host = "localhost", ready?: (address: string) => void) { ready?.(host); return [port, host]; }`);
  const { listen } = project.api;
  expect([listen("db"), listen(1, () => {})]).toEqual([
    [80, "db"],
    [1, "localhost"],
  ]);
  expect(outcomeOf(() => listen(1, "db", () => {}, 4))).toBe("surplus");
  expect(
    project.errors(
      "api.listen(1, (address) => address.length);\n// @ts-expect-error\napi.listen(true);",
    ),
  ).toEqual([]);
});

test("deprecated, formerly and secret are the settings of those names", () => {
  const warnings = [];
  configure({ onDeprecated: ({ message }) => warnings.push(message) });
  const { api } = build(
    `export function wait(/** @deprecated It has no effect. */ busy?: boolean, options?: { /** @formerly timeout, delay */ ms?: number }) { return options; }
    export function login(/** @secret */ password: string, tries: number) {}
    export function connect(account: { user: string; /** @secret */ password: string }) {}`,
    { all: true },
  );
  expect(api.wait(true, { delay: 1 })).toEqual({ ms: 1 });
  expect(warnings).toEqual([
    'wait: "busy" is deprecated: It has no effect.',
    'wait: "delay" is deprecated; use "ms"',
  ]);
  expect(() => api.login("a", "hunter2")).toThrow(/got a string\n/);
  expect(() => api.connect({ user: "a", password: 1234 })).toThrow(/got a number\n/);
});

test("a call of overloads has to fit one, goes on unchanged, and has the function's own types", () => {
  const project = build(`
    /** @variadic */
    export function get(key: string): string;
    export function get<T>(key: string, options: { or?: T }): T;
    export function get(index: number, fallback?: undefined): number;
    export function get(...args: unknown[]): unknown { return args; }`);
  const { get } = project.api;
  expect([get(1, undefined), ["a"].map(get)]).toStrictEqual([[1, undefined], [["a", 0, ["a"]]]]);
  for (const args of [[], [true], ["a", 1], ["a", { ro: 1 }]])
    expect(outcomeOf(() => get(...args))).toBe("no-match");
  expect(project.errors('api.get("a", { or: 1 }).toFixed(); api.get("a").length;')).toEqual([]);
});

test("a function stays generic, a guard still narrows, and an assertion still asserts", () => {
  const project = build(
    `interface Hidden { id: string }
    export function pick<T, K extends keyof T>(object: T, key: K): T[K] { return object[key]; }
    export const byId = <T extends Hidden>(items: T[], _other?: Hidden) => items[0];
    export const isText = (value: unknown) => typeof value === "string";
    export function assert(value: unknown): asserts value { void value; }
    export function fail(message: string): never { throw new Error(message); }`,
    { all: true },
  );
  const program = `api.pick({ a: 1 }, "a").toFixed();
    api.byId([{ id: "a", n: 1 }])?.n.toFixed();
    ["a", 1].filter(api.isText)[0]?.length;
    export function use(a?: string, b?: string) { api.assert(a); if (!b) api.fail("b"); return a.length + b.length; }
    // @ts-expect-error
    api.pick({ a: 1 }, "b");`;
  expect(project.errors(program)).toEqual([]);
});

test("where a project turns strict null checks off, null and undefined pass", () => {
  const source =
    "/** @variadic */ export function f(a: string, b: { c: number[] }, ...d: number[]) {}";
  const { f } = build({ "api.ts": source, "tsconfig.json": tsconfig({ strict: false }) }).api;
  expect(outcomeOf(() => f(null, { c: [undefined] }, null))).toBe("passes");
  expect(outcomeOf(() => f(1))).toBe("type a");
  expect(outcomeOf(() => f("a", null, "d"))).toBe("type d");
});

test("a default of null says nothing of the type", () => {
  const source = "/** @variadic */ export function f(a = null, { b = null } = {}) {}";
  const { f } = build({ "api.ts": source, "tsconfig.json": tsconfig({ strict: undefined }) }).api;
  expect(outcomeOf(() => f("a", { b: 1 }))).toBe("passes");
});
