import { expect, test } from "vitest";
import { connect, echo, errorOf } from "../../test/calls.ts";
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
  [
    ["db", { zebra: 5 }],
    'unknown "zebra", expected one of "timeout" (options are a plain object with no other keys)',
  ],
  [["db", named({ host: "db" })], '"host" was given twice'],
  [["db", 1, "x", ["a", 2]], '"tags" at index 1 must be string, got 2'],
])("the message for call %# has the signature and the cause", (args, cause) => {
  expect(errorOf(() => connect(...args)).message).toBe(`${TEXT}: ${cause}`);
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
  const hint = 'expected any; undefined means "not given", which { optional: true } allows';
  expect(errorOf(() => set("k", undefined)).message).toContain(hint);
  expect(errorOf(() => set("k", named({ value: undefined }))).message).toContain(hint);
  expect(errorOf(() => set("k")).message).toMatch(/missing "value", expected any$/);
});

test("a numeric body that runs through a helper keeps a stack", () => {
  expect(errorOf(() => overload(max)([])).stack).toContain("faults.test.ts");
});
