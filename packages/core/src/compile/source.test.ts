import { afterEach, expect, test, vi } from "vitest";
import { echo, faultOf } from "../../test/calls.ts";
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

test("code is generated on the first call, and only then", () => {
  configure({ compile: true });
  const generated = watchFunction();
  const f = declare();
  overload(f);
  expect(generated).not.toHaveBeenCalled();
  f(1);
  const count = generated.mock.calls.length;
  f(named({ a: 2 }));
  expect([count > 0, generated.mock.calls.length]).toEqual([true, count]);
});

test("compile: false stops even the attempt", () => {
  configure({ compile: false });
  const generated = watchFunction();
  expect(overload(declare())(1)).toEqual({ a: 1 });
  expect(generated).not.toHaveBeenCalled();
  expect(faultOf(() => configure({ compiled: false }))).toBe("type");
});

// Last, because a refusal is remembered.
test("where generating is forbidden it is tried once, and the interpreter serves", () => {
  configure({ compile: true });
  const generated = watchFunction(() => {
    throw new EvalError("forbidden");
  });
  expect([declare()(1), declare()(2)]).toEqual([{ a: 1 }, { a: 2 }]);
  expect(generated).toHaveBeenCalledTimes(1);
});
