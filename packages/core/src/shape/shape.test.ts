import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import { createRandom } from "../../test/numbers.ts";
import { declare, randomCall, signatures } from "../../test/random-calls.ts";
import { matchCall } from "../binding/match.ts";
import {
  explain,
  fn,
  fromStrings,
  named,
  overload,
  partial,
  SignatureError,
  shape,
  signatureOf,
  spread,
  t,
  toJSONSchema,
  toStandardSchema,
} from "../index.ts";

vi.mock("../binding/match.ts", { spy: true });

const optional = { optional: true };
const retry = shape(
  fn("retry")
    .option("limit", t.int, { default: 2, aliases: ["tries"] })
    .option("methods", t.array(t.string), optional),
);
const options = shape(
  fn("options").param("cwd", t.string, optional).option("retry", retry, { default: {} }),
);
const run = echo(fn("run").param("file", t.string).param("options", options, { default: {} }));
const one = (type, settings) => echo(fn("f").param("a", type, settings));
const issuesOf = (f, value, settings) =>
  toStandardSchema(f, settings)["~standard"].validate(value).issues;

test("the body gets a new object, with its defaults at every depth", () => {
  const given = Object.freeze({ cwd: "/", retry: Object.freeze({ tries: 5 }) });
  onEveryTier(() => {
    expect(run("ls").options).toStrictEqual({ retry: { limit: 2 } });
    expect(run("ls", { cwd: undefined }).options).toStrictEqual({ retry: { limit: 2 } });
    expect(run("ls", given).options).toStrictEqual({ cwd: "/", retry: { limit: 5 } });
  });
  expect(run("ls").options.retry).not.toBe(run("ls").options.retry);
});

test("a hot shape leaves the interpreter", () => {
  onEveryTier(() => run("ls", { retry: { limit: 1 } }));
  matchCall.mockClear();
  run("ls", { retry: { methods: [], tries: 3 }, cwd: "/" });
  expect(matchCall).not.toHaveBeenCalled();
  expect(() => run("ls", { retry: { limit: "3" } })).toThrow("retry.limit");
  expect(matchCall).toHaveBeenCalled();
});

test("extras stand beside the declared names, and a rest under its own", () => {
  const f = one(shape(fn("s").rest("ids", t.int).extras("others", t.string)));
  expect(f({ ids: [1], b: "x" }).a).toStrictEqual({ ids: [1], b: "x" });
  const record = one(shape(fn("s").extras("others", t.int)));
  expect(Object.entries(record(JSON.parse('{ "__proto__": 1 }')).a)).toEqual([["__proto__", 1]]);
  expect(one(shape(fn("empty")))({}).a).toStrictEqual({});
});

test("a random signature as a shape binds as named does", () => {
  let bound = 0;
  const outcome = (call) => {
    try {
      return call();
    } catch (error) {
      return error.code === "own" ? "thrown" : "refused";
    }
  };
  const property = fc.property(signatures, fc.nat(), (spec, seed) => {
    const signature = declare(spec, (_, result) => result);
    const { parameters } = signatureOf(signature);
    const direct = signature.implement((record) =>
      parameters.flatMap(({ name, kind }) =>
        kind === "extras" ? Object.entries(record[name]) : [[name, record[name]]],
      ),
    );
    const nested = one(shape(signature));
    const random = createRandom(seed);
    for (let turn = 0; turn < 30; turn++) {
      const byName = {
        parameters: spec.parameters.map((p) => (p.kind === "param" ? { ...p, kind: "option" } : p)),
      };
      const last = randomCall(byName, random).findLast(
        (arg) => arg && Object.getPrototypeOf(arg) === Object.prototype,
      );
      const names = last ?? {};
      // In a shape, an extra of that name would stand in the parameter's place.
      const isReserved = parameters.some((p) => p.positionalOnly && names[p.name] !== undefined);
      if (isReserved) continue;
      const expected = outcome(() =>
        Object.fromEntries(direct(named(names)).filter(([, value]) => value !== undefined)),
      );
      expect(outcome(() => nested(names).a)).toEqual(expected);
      if (typeof expected === "object") bound++;
    }
  });
  fc.assert(property, { numRuns: 300 });
  expect(bound).toBeGreaterThan(1000);
});

describe("a fault is a type error of the outer parameter, with its path", () => {
  const exclusive = shape(
    fn("s").option("x", t.int, optional).option("y", t.int, optional).exclusive("x", "y"),
  );
  const required = shape(fn("s").option("id", t.int));
  const url = shape(
    fn("s").option(
      "url",
      t.convert(t.string, t.instance(URL), (text) => new URL(text)),
    ),
  );
  test.each([
    [options, { cdw: "/" }, 'unknown "a.cdw", did you mean "cwd"?'],
    [options, { retry: { limit: "1" } }, '"a.retry.limit" must be int, got "1"'],
    [options, { retry: { methods: [1] } }, '"a.retry.methods" at index 0 must be string'],
    [options, { retry: { limit: 1, tries: 1 } }, '"a.retry.limit" was given twice'],
    [options, new Map(), '"a" must be { cwd?: string, retry: '],
    [required, {}, 'missing "a.id", expected int'],
    [exclusive, { x: 1, y: 1 }, '"a.x" and "y" cannot be given together'],
    [t.array(t.array(required)), [[{ id: 1 }, { id: "1" }]], '"a[0][1].id" must be int'],
    [t.union(t.int, t.array(t.int), retry), { limt: 1 }, 'unknown "a.limt", did you mean "limit"?'],
    [t.nullable(t.array(required)), [{}], 'missing "a[0].id"'],
    [t.union(retry, required), { x: 1 }, '"a" must be { limit: int = 2'],
    [t.guard("never", () => false, retry), { limt: 1 }, 'unknown "a.limt"'],
    [url, { url: "nope" }, '"a.url" could not be converted: Invalid URL'],
  ])("%#", (type, value, words) => {
    const f = one(type);
    onEveryTier((turn) => turn % 50 || expect(errorOf(() => f(value)).message).toContain(words));
    expect(faultOf(() => f(value))).toBe("type a");
  });

  test("also in a rest, in a default, and among skipped parameters", () => {
    const each = echo(fn("f").rest("items", required));
    expect(errorOf(() => each({ id: 1 }, {})).message).toContain('missing "items[1].id"');
    expect(() => one(required, { default: {} })).toThrow(/default does not fit: missing "id"/);
    const skipping = fn("f")
      .skipByType()
      .param("n", t.int, optional)
      .param("retry", retry, optional);
    const f = echo(skipping.param("done", t.func, optional));
    expect(errorOf(() => f({ limt: 1 })).message).toContain('unknown "retry.limt", did you mean');
  });

  test("a schema's issues are the cause, and a guard's own error passes", () => {
    const f = one(shape(fn("s").option("n", z.int())));
    expect(errorOf(() => f({ n: "1" })).cause).toMatchObject([{ path: ["n"] }]);
    const broken = one(
      shape(
        fn("s").option(
          "n",
          t.guard("broken", () => JSON.parse("{")),
        ),
      ),
    );
    expect(() => broken({ n: 1 })).toThrow(SyntaxError);
    expect(explain(broken, [{ n: 1 }]).ok).toBe(false);
  });
});

test("derive and conversions run once, after every check, and for the winner only", () => {
  const ran = [];
  const note = (entry, result) => ran.push(entry) && result;
  const sized = (label) =>
    shape(
      fn("size")
        .option(
          "width",
          t.convert(t.string, t.int, (text) => note(`convert ${label}`, Number(text))),
        )
        .option("height", t.int, { derive: ({ width }) => note(`derive ${label}`, 2 * width) }),
    );
  const member = (label, last) =>
    echo(
      fn("f")
        .param("sizes", t.array(sized(label)))
        .param("last", last),
    );
  const f = overload(
    member("lost", t.string),
    member(
      "won",
      t.guard("checked", () => note("check", true), t.int),
    ),
  );
  onEveryTier(() => {
    ran.length = 0;
    expect(f([{ width: "2" }], 1).sizes).toEqual([{ width: 2, height: 4 }]);
    expect(ran).toEqual(["check", "convert won", "derive won"]);
  });
  ran.length = 0;
  explain(f, [[{ width: "2" }], 1]);
  expect(ran).toEqual(["check"]);
});

test("it is narrower than t.object, and two shapes have no order", () => {
  const derived = shape(fn("s").option("limit", t.int, { derive: () => 1 }));
  const as = (label, type) =>
    fn("f")
      .param("a", type)
      .implement(() => label);
  for (const type of [retry, derived]) {
    const f = overload(as("shape", type), as("object", t.object));
    onEveryTier(() => expect([f({}), f({ other: 1 })]).toEqual(["shape", "object"]));
    expect(one(t.union(type, t.object))({}).a).toHaveProperty("limit");
  }
  expect(faultOf(() => overload(as(1, retry), as(2, derived))({}))).toBe("ambiguous");
});

test("whether a shape converts is told apart on every tier", () => {
  const port = shape(fn("s").option("port", t.convert(t.string, t.int, Number)));
  const as = (label, type) =>
    fn("f")
      .param("a", type)
      .implement(() => label);
  const f = overload(as("shape", port), as("object", t.object));
  onEveryTier(() => expect([f({ port: 1 }), f({ port: "1" })]).toEqual(["shape", "object"]));
});

test("an .async() signature is a shape only inside an .async() one", async () => {
  const known = vi.fn(async (name) => name === "ada");
  const user = shape(
    fn("user")
      .async()
      .option("name", t.guard("known", known, t.string))
      .option("id", t.int, { derive: async () => 7 }),
  );
  const f = echo(fn("f").async().param("users", t.array(user)));
  expect(await f([{ name: "ada" }])).toEqual({ users: [{ name: "ada", id: 7 }] });
  expect(known).toHaveBeenCalledTimes(1);
  await expect(f([{ name: "bob" }])).rejects.toThrow('"users[0].name" must be known');
  expect(await issuesAfter(f, { users: [{ name: "bob" }] })).toMatchObject([
    { path: ["users", 0, "name"] },
  ]);
  expect(errorOf(() => one(user)({ name: "ada" })).message).toContain("does not wait");
  expect(await echo(fn("f").async().param("a", retry))({})).toEqual({ a: { limit: 2 } });
});

async function issuesAfter(f, value) {
  return (await toStandardSchema(f)["~standard"].validate(value)).issues;
}

test("validate gives each inner issue with its whole path", () => {
  const value = { options: { cdw: "/", retry: { limit: "1", methods: ["a", 2] } } };
  expect(issuesOf(run, value).map(({ path, code }) => `${code} ${path.join(".")}`)).toEqual([
    "missing file",
    "type options.retry.limit",
    "type options.retry.methods.1",
    "unknown options.cdw",
  ]);
  expect(issuesOf(one(t.nullable(retry)), { a: { limit: "1" } })).toMatchObject([
    { path: ["a", "limit"] },
  ]);
  expect(issuesOf(one(retry), { a: 1 })).toMatchObject([
    { path: ["a"], message: "must be an object" },
  ]);
});

test("the JSON Schema describes it, strict or not", () => {
  const accepts = new Ajv2020({ strict: false }).compile(toJSONSchema(run));
  for (const value of [
    {},
    { retry: { tries: 1 } },
    { retry: { tries: 1, limit: 1 } },
    { cdw: "" },
    [],
  ])
    expect(accepts({ file: "ls", options: value })).toBe(explain(run, ["ls", value]).ok);

  const strict = toJSONSchema(one(retry), { strict: true }).properties.a;
  expect(strict).toMatchObject({ required: ["limit", "methods"], additionalProperties: false });
  const nulls = { file: "ls", options: { cwd: null, retry: { limit: null, methods: null } } };
  const { value } = toStandardSchema(run, { strict: true })["~standard"].validate(nulls);
  expect(run(named(value)).options).toStrictEqual({ retry: { limit: 2 } });
  const open = one(shape(fn("s").extras("others", t.int)));
  expect(() => toJSONSchema(open, { strict: true })).toThrow(SignatureError);
});

test.each([
  ["inside", { secret: true }, {}],
  ["outside", {}, { secret: true }],
])("a secret %s conceals", (_, inner, outer) => {
  const login = shape(
    fn("login").option("key", t.literal("hunter2"), inner).option("pin", t.int, optional),
  );
  const f = echo(
    fn("f")
      .param("n", t.int)
      .param("logins", t.array(login), { ...outer, default: [{ key: "hunter2" }] }),
  );
  const calls = [
    ["hunter2"],
    [1, [{ key: "guess" }]],
    [1, [{}]],
    [1, [{ key: "hunter2", pin: "hunter2" }]],
  ];
  const texts = calls.flatMap((args) => [
    errorOf(() => f(...args)).message,
    explain(f, args),
    issuesOf(f, { n: args[0], logins: args[1] }),
  ]);
  expect(JSON.stringify([texts, signatureOf(f), toJSONSchema(f)])).not.toMatch(/hunter2|guess/);
});

test("the other helpers take it", () => {
  expect(partial(run, { options: { cwd: "/" } })("ls").options).toEqual({
    cwd: "/",
    retry: { limit: 2 },
  });
  expect(one(shape(partial(fn("s").option("n", t.int), { n: 1 })))({}).a).toEqual({ n: 1 });
  expect(faultOf(() => fromStrings(run, { file: "ls", options: "{}" }))).toBe("type options");
  expect(() => shape({})).toThrow(SignatureError);
});

describe("a shape strips no key, so an object that it takes is never the options", () => {
  const withExtras = (signature, type) =>
    echo(signature.param("a", type, optional).extras("others", t.any));

  test("while its guard is waited for", async () => {
    const free = t.guard("free", async (room) => room === "a", t.string);
    const booking = shape(fn("booking").async().option("room", free));
    for (const type of [booking, t.nullable(booking), t.guard("any", async () => true, booking)]) {
      const f = withExtras(fn("f").async(), type);
      expect(await f({ room: "a" })).toEqual({ a: { room: "a" }, others: {} });
      await expect(f({ room: "b" })).rejects.toThrow('"a.room" must be free');
    }
  });

  test("where an alias gives the default", () => {
    const timing = shape(fn("s").option("timeout", t.int, { default: 1, aliases: ["t"] }));
    for (const type of [timing, t.union(timing, z.object({}))]) {
      const f = withExtras(fn("f"), type);
      onEveryTier(() => expect(f({ t: 1 })).toEqual({ a: { timeout: 1 }, others: {} }));
    }
    expect(withExtras(fn("f"), timing)({ x: 1 })).toEqual({ a: undefined, others: { x: 1 } });
  });
});

describe("a guard over a shape", () => {
  const range = fn("range").option("lo", t.int);
  const ordered = (signature) => t.guard("ordered", ({ lo, hi }) => lo <= hi, shape(signature));
  const derived = range.option("hi", t.int, { derive: () => 1 });
  const converted = range.option("hi", t.convert(t.string, t.int, Number));

  test.each([range.option("hi", t.int).async(), derived, converted])(
    "is asked at once where nothing has to run first: %#",
    async (signature) => {
      const member = (type) => echo(fn("f").async().param("a", type));
      const f = member(ordered(signature));
      const a = { lo: 5, hi: 1 };
      await expect(f(a)).rejects.toThrow('"a" must be ordered, got an object');
      expect(await issuesAfter(f, { a })).toMatchObject([{ message: "must be ordered" }]);
      expect(explain(f, [a]).ok).toBe(false);
      expect((await overload(f, member(t.object))(a)).a).toBe(a);
    },
  );

  test.each([
    [derived, { lo: 5 }],
    [converted, { lo: 5, hi: "1" }],
  ])("and otherwise by the call, in its own words: %#", (signature, a) => {
    const f = one(ordered(signature));
    onEveryTier(() => expect(errorOf(() => f(a)).message).toMatch(/"a" must be ordered, got/));
    expect(issuesOf(f, { a })).toBeUndefined();
  });
});

test("no extra takes the name of a positional-only parameter", () => {
  const signature = fn("s")
    .param("id", t.int, { default: 0, positionalOnly: true })
    .extras("others", t.string);
  for (const each of [signature, partial(signature, { id: 1 })]) {
    const f = one(shape(each));
    expect(errorOf(() => f({ id: "x" })).message).toContain(
      'unknown "a.id": it can only be passed by position',
    );
    expect(issuesOf(f, { a: { id: "x" } })).toMatchObject([{ code: "unknown", path: ["a", "id"] }]);
    expect(new Ajv2020({ strict: false }).validate(toJSONSchema(f), { a: { id: "x" } })).toBe(
      false,
    );
  }
});

test("each member of a union sees all that an iterator gives", () => {
  const listOf = (type) => shape(fn("s").rest("r", type));
  const f = one(t.union(listOf(t.string), listOf(t.int)));
  onEveryTier(() => expect(f({ r: spread([1, 2].values()) }).a).toEqual({ r: [1, 2] }));
  const set = new Set([1]);
  const live = { r: spread(set) };
  expect([f(live).a, set.add(2) && f(live).a]).toEqual([{ r: [1] }, { r: [1, 2] }]);
});

test("a bad default for an .async() shape is refused when it is declared", () => {
  const known = t.guard("known", async () => true);
  const type = shape(fn("s").async().option("id", known, optional));
  const declare = (fallback) => fn("f").async().param("a", type, { default: fallback });
  expect(() => declare({ typo: 1 })).toThrow(/the default does not fit: unknown "typo"/);
  expect(() => declare({ id: 1 })).not.toThrow();
});

test("shapes nest and derive up to a stated limit", () => {
  const nest = (count, inner, wrap) => Array.from({ length: count }).reduce(wrap, inner);
  const deep = (count) => one(nest(count, t.int, (type) => shape(fn("s").option("a", type))));
  const valueWith = (innermost) => nest(250, innermost, (a) => ({ a }));
  const f = deep(250);
  expect(f(valueWith(1)).a).toEqual(valueWith(1));
  expect(faultOf(() => f(valueWith("1")))).toBe("type a");
  expect(issuesOf(f, { a: valueWith("1") })[0].path).toHaveLength(251);
  expect(toJSONSchema(f).required).toEqual(["a"]);
  expect(() => deep(251)).toThrow(/at most 2000 levels, or 250 shapes/);
  expect(() => nest(9000, t.int, (type) => t.array(type))).toThrow(SignatureError);

  const derive = () => 1;
  const wide = nest(4000, fn("s"), (each, _, at) => each.option(`a${at}`, t.int, { derive }));
  expect(() => shape(wide)).toThrow(/at most 3500 fields with derive/);
});
