import { expect, test } from "vitest";
import { connect, echo, errorOf, onEveryTier } from "../../test/calls.ts";
import {
  ArgumentError,
  bind,
  builder,
  fn,
  fromStrings,
  max,
  named,
  overload,
  partial,
  t,
} from "../index.ts";

const TEXT =
  "connect(host: string, port: int = 5432, label?: string, ...tags: string, { timeout: number = 30 })";

test.each([
  [[], 'missing "host", expected string'],
  [["db", "80"], '"port" must be int, got "80"'],
  [["db", { timout: 5 }], 'unknown "timout", did you mean "timeout"?'],
  [["db", named({ prot: 5 })], 'unknown "prot", did you mean "port"?'],
  [["db", { zebra: 5 }], 'unknown "zebra", expected one of "timeout"'],
  [["db", named({ host: "db" })], '"host" was given twice'],
  [["db", 1, "x", ["a", 2]], '"tags" at index 1 must be string, got 2'],
])("the message for call %# has the cause, and then the signature", (args, cause) => {
  expect(errorOf(() => connect(...args)).message).toBe(`connect: ${cause}\n  ${TEXT}`);
});

test("an ArgumentError is a TypeError, and subclasses keep their own instanceof", () => {
  const error = errorOf(() => connect());
  class Special extends ArgumentError {}
  expect([error instanceof TypeError, error.name, error instanceof Special]).toEqual([
    true,
    "ArgumentError",
    false,
  ]);
  expect(new Special("type", "a", "")).toBeInstanceOf(Special);
});

test.each([
  () => connect(),
  () => overload(connect)(),
  () => bind(connect, []),
  () => builder(connect).build(),
  () => partial(connect, { port: 1 })(),
  () => partial(connect, { port: "1" }),
  () => fromStrings(connect, { port: "x" }),
  () => max([1, "2"]),
  () => max(),
])("the stack of error %# starts at the caller", (call) => {
  const frame = errorOf(call)
    .stack.split("\n")
    .find((line) => line.startsWith("    at "));
  expect(frame).toContain("faults.test.ts");
});

test("a preview is short and never throws", () => {
  const refuse = () => {
    throw new Error("touched");
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const loop = [];
  loop.push(loop);
  const hostile = [
    proxy,
    new Proxy({}, new Proxy({}, { get: () => refuse })),
    Object.create(null),
    { toString: refuse },
    Object.defineProperty([], 0, { get: refuse }),
    loop,
    Symbol("s"),
    10n ** 100_000n,
    "x".repeat(1e7),
    new Array(1e9),
    new Float64Array(1e6),
  ];
  const plain = echo(fn("f").param("x", t.union(t.int, t.instance(Date))));
  const withOptions = echo(fn("f").param("x", t.int).option("o", t.int, { default: 0 }));
  for (const value of hostile) {
    expect(errorOf(() => plain(value)).message.length).toBeLessThan(130);
    expect(errorOf(() => withOptions(value)).code).toBe("type");
  }
});

test("a missing argument that was undefined says why it is missing", () => {
  const set = echo(fn("set").param("key", t.string).param("value", t.any));
  const hint = "expected any; undefined counts as not given";
  expect(errorOf(() => set("k", undefined)).message).toContain(hint);
  expect(errorOf(() => set("k", named({ value: undefined }))).message).toContain(hint);
  expect(errorOf(() => set("k")).message).toMatch(/missing "value", expected any$/m);
});

test("a numeric body that runs through a helper keeps a stack", () => {
  expect(errorOf(() => overload(max)([])).stack).toContain("faults.test.ts");
});

test("a message names the key that was typed, and `parameter` the one that was declared", async () => {
  const toInt = t.convert(t.string, t.int, JSON.parse);
  const signature = fn("f")
    .option(
      "timeout",
      t.guard("short", (ms) => ms < 9, toInt),
      { aliases: ["t"], default: 1 },
    )
    .option("quiet", t.boolean, { aliases: ["q"], optional: true })
    .exclusive("timeout", "quiet");
  const f = echo(signature);
  onEveryTier(() => f({ t: "1" }));
  for (const [names, cause, parameter] of [
    [{ t: true }, '"t" must be short, got true', "timeout"],
    [{ t: "{" }, '"t" could not be converted', "timeout"],
    [{ t: 1, timeout: 1 }, '"t" was given twice, also as "timeout"', "timeout"],
    [{ t: 1, q: true }, '"t" and "q" cannot be given together', "quiet"],
  ]) {
    const expected = { parameter, message: expect.stringContaining(`f: ${cause}`) };
    expect(errorOf(() => f(names))).toMatchObject(expected);
    await expect(echo(signature.async())(names)).rejects.toMatchObject(expected);
  }
  expect(errorOf(() => partial(f, { q: 1 })).message).toContain('f: "q" must be boolean');
});
