import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import * as api from "../index.ts";

const { bind, builder, configure, explain, fn, fromStrings, named, overload, partial, shape, t } =
  api;
let warnings = [];
const messages = () => warnings.map(({ message }) => message);
beforeEach(() => {
  warnings = [];
  configure({ onDeprecated: (warning) => warnings.push(warning) });
});
afterEach(() => {
  configure({ onDeprecated: undefined });
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const signature = () =>
  fn("connect")
    .param("host", t.string)
    .param("family", t.int, { optional: true, deprecated: "it is detected" })
    .option("timeoutMs", t.int, { default: 1, formerly: ["timeout", "wait"] });
const RENAMED = 'connect: "timeout" is deprecated; use "timeoutMs"';

test("a function warns once for each name, however hot it is", () => {
  const connect = echo(signature());
  onEveryTier(() => connect("db", undefined, { timeoutMs: 2, timeout: undefined }));
  expect(warnings).toEqual([]);
  onEveryTier(() => expect(connect("db", { timeout: 5 }).timeoutMs).toBe(5));
  expect(warnings).toEqual([{ message: RENAMED, name: "connect", parameter: "timeoutMs" }]);
  onEveryTier(() => [connect("db", 4, { wait: 1 }), connect("db", named({ family: 4 }))]);
  expect(messages().slice(1)).toEqual([
    'connect: "family" is deprecated: it is detected',
    'connect: "wait" is deprecated; use "timeoutMs"',
  ]);
});

test("only a call that binds warns, and only for the overload that wins", async () => {
  const connect = echo(signature());
  const given = { host: "db", timeout: 1 };
  expect(faultOf(() => connect("db", { timeout: "1" }))).toBe("type timeoutMs");
  expect(faultOf(() => connect("db", { timeout: 1, timeoutMs: 1 }))).toBe("duplicate timeoutMs");
  explain(connect, [named(given)]);
  onEveryTier(() => api.toStandardSchema(connect)["~standard"].validate(given));
  overload(
    connect,
    echo(fn("f").param("host", t.literal("db")).option("timeout", t.int)),
  )(named(given));
  const never = t.guard("never", async () => false);
  await expect(
    echo(signature().async().option("x", never))(named({ ...given, x: 1 })),
  ).rejects.toThrow();
  expect(warnings).toEqual([]);
});

test.each([
  ["bind", (f) => bind(f, ["db", { timeout: 5 }])],
  ["partial", (f) => partial(f, { timeout: 5 })("db")],
  ["builder", (f) => builder(f).host("db").timeoutMs(2).timeout(5).build()],
  ["fromStrings", (f) => f(fromStrings(f, { HOST: "db", TIMEOUT: "5" }))],
  ["an overload set", (f) => overload(f)("db", { timeout: 5 })],
])("%s warns as the function does", (_, call) => {
  const connect = echo(signature());
  expect(call(connect).timeoutMs).toBe(5);
  expect(messages()).toEqual([RENAMED]);
  connect("db", { timeout: 5 });
  expect(messages()).toEqual([RENAMED]);
});

test("a rest or the extras warn if they get a value", () => {
  const f = echo(
    fn("f")
      .rest("tags", t.string, { deprecated: true })
      .extras("more", t.int, { deprecated: true }),
  );
  onEveryTier(() => [f(), f([]), f({})]);
  expect(warnings).toEqual([]);
  f("a", { x: 1 });
  expect(messages()).toEqual(['f: "tags" is deprecated', 'f: "more" is deprecated']);
});

test.each([false, true])(
  "a shape warns at any depth once the outer call binds, with async %s",
  async (isAsync) => {
    const start = isAsync ? fn("f").async() : fn("f");
    const waits = t.guard(
      "any",
      () => (isAsync ? Promise.resolve(true) : true),
      shape(signature()),
    );
    const inner = t.array(t.nullable(shape(start.option("to", waits))));
    const f = echo(
      start.param("all", inner, { default: [{ to: { host: "db", wait: 1 } }] }).param("n", t.int),
    );
    const call = async (to, n = 1) => f([{ to }], n);
    for (let turn = 0; turn < 300; turn++) await Promise.all([call({ host: "db" }), f(1)]);
    await expect(call({ host: "db", timeout: 1 }, "1")).rejects.toThrow();
    await api
      .toStandardSchema(f)
      ["~standard"].validate({ all: [{ to: { host: "db", timeout: 1 } }], n: 1 });
    expect(warnings).toEqual([]);
    for (let turn = 0; turn < 3; turn++) await call({ host: "db", timeout: 1 });
    expect(messages()).toEqual([RENAMED]);
  },
);

test("without a handler the host gets it", () => {
  configure({ onDeprecated: undefined });
  const emitWarning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  echo(signature())("db", { timeout: 1 });
  vi.stubGlobal("process", undefined);
  echo(signature())("db", { timeout: 1 });
  vi.unstubAllGlobals();
  expect([emitWarning.mock.calls, warn.mock.calls]).toEqual([
    [[RENAMED, "DeprecationWarning"]],
    [[RENAMED]],
  ]);
  expect(faultOf(() => configure({ onDeprecated: true }))).toBe("type");
});

test("descriptions have both settings, and nothing suggests a former name", () => {
  const connect = echo(signature());
  expect(api.signatureOf(connect).parameters.slice(1)).toMatchObject([
    { deprecated: "it is detected" },
    { formerly: ["timeout", "wait"] },
  ]);
  const { properties } = api.toJSONSchema(connect);
  expect(Object.keys(properties).filter((name) => properties[name].deprecated)).toEqual([
    "family",
    "timeout",
    "wait",
  ]);
  const strict = api.toJSONSchema(connect, { strict: true }).properties;
  expect([Object.keys(strict), strict.family.description]).toEqual([
    ["host", "family", "timeoutMs"],
    "Deprecated.",
  ]);
  expect(errorOf(() => connect("db", { wiat: 1 })).message).toContain(
    'expected one of "timeoutMs"\n',
  );
  expect(() => signature().option("wait", t.int)).toThrow("repeated");
});
