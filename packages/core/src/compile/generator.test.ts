import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { echo, faultOf } from "../../test/calls.ts";
import { HOT_CALLS } from "../functions/route-cache.ts";
import { configure, fn, named, overload, t } from "../index.ts";
import { mayCompile } from "./configure.ts";

const wasCompiling = mayCompile();

afterEach(() => {
  vi.unstubAllGlobals();
  configure({ compile: wasCompiling });
});

function watchFunction(construct = Reflect.construct) {
  const spy = vi.fn(construct);
  vi.stubGlobal("Function", new Proxy(Function, { construct: spy }));
  return spy;
}

const declare = () => echo(fn("f").param("a", t.int));

function heat(call) {
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) call();
  return call();
}

test("code is generated when a function is hot, and for each route only once", () => {
  configure({ compile: true });
  const generated = watchFunction();
  const f = declare();
  for (let turn = 0; turn < 100; turn++) f(turn);
  expect(generated).not.toHaveBeenCalled();
  heat(() => f(1));
  heat(() => f(2));
  expect(generated).toHaveBeenCalledTimes(1);
  heat(() => f(named({ a: 2 })));
  expect(generated).toHaveBeenCalledTimes(2);
});

test("the generated code is readable (update it with `vitest run -u`)", async () => {
  configure({ compile: true });
  const generated = watchFunction();
  const connect = fn("connect")
    .param("host", t.string)
    .param("port", t.convert(t.string, t.int, Number), { default: 5432 })
    .option("timeout", t.number, { derive: ({ port }) => port })
    .wrap(() => 0);
  heat(() => [
    connect("db"),
    connect("db", "80"),
    connect("db", { timeout: 1 }),
    connect(named({ host: "db" })),
  ]);
  const shapes = overload(
    echo(fn("f").param("date", t.instance(Date))),
    echo(fn("f").rest("pairs", t.group(t.string, t.int)).extras("others", t.boolean)),
  );
  heat(() => [shapes(new Date()), shapes("a", 1, { b: true }), shapes([["a", 1]])]);
  const sources = generated.mock.calls.map(([, parts]) => parts.at(-1).replace(/ \/\/ \d+$/, ""));
  await expect(`${sources.join("\n\n")}\n`).toMatchFileSnapshot(
    "../../test/fixtures/generated.txt",
  );
});

test("the architecture page shows the code of its example", () => {
  configure({ compile: true });
  const generated = watchFunction();
  const request = fn("request").param("url", t.string).option("retries", t.int, { default: 0 });
  const f = request.wrap(() => 0);
  heat(() => f("/a", { retries: 2 }));
  const code = /function sort.*\n}/s.exec(generated.mock.calls[0][1].at(-1))[0];
  const page = readFileSync(new URL("../../../../docs/architecture.md", import.meta.url), "utf8");
  expect(page).toContain(code);
});

test("the code for overloads by class grows only linearly", () => {
  configure({ compile: true });
  const sizeFor = (count, parentOf) => {
    const generated = watchFunction();
    const classes = [];
    while (classes.length < count) classes.push(class extends parentOf(classes) {});
    const set = overload(...classes.map((Kind) => echo(fn("f").param("a", t.instance(Kind)))));
    for (let turn = 0; turn < 8 * HOT_CALLS; turn++) set(new classes[turn % count]());
    return generated.mock.calls.map(([, parts]) => parts.at(-1)).join("").length;
  };
  for (const parentOf of [() => Object, (classes) => classes.at(-1) ?? Object]) {
    expect(sizeFor(100, parentOf) / sizeFor(25, parentOf)).toBeCloseTo(4, 0);
  }
});

test("a source that the host refuses costs only that function its code", () => {
  configure({ compile: true });
  const generated = watchFunction(() => {
    throw new SyntaxError("possible HTML comment");
  });
  const f = echo(fn("f").option("a-->b", t.int));
  expect(heat(() => f({ "a-->b": 1 }))).toEqual({ "a-->b": 1 });
  const attempts = generated.mock.calls.length;
  const other = declare();
  heat(() => other(1));
  expect(generated.mock.calls.length).toBeGreaterThan(attempts);
});

test("compile: false stops even the attempt", () => {
  configure({ compile: false });
  const generated = watchFunction();
  const set = overload(declare());
  expect(heat(() => set(1))).toEqual({ a: 1 });
  expect(generated).not.toHaveBeenCalled();
  expect(faultOf(() => configure({ compiled: false }))).toBe("type");
});

// Last, because a refusal is remembered.
test("where generating is forbidden it is tried once, and the replay serves", () => {
  configure({ compile: true });
  const generated = watchFunction(() => {
    throw new EvalError("forbidden");
  });
  const [first, second] = [declare(), declare()];
  expect([heat(() => first(1)), heat(() => second(2))]).toEqual([{ a: 1 }, { a: 2 }]);
  expect(generated).toHaveBeenCalledTimes(1);
});
