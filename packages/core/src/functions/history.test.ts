// Calls whose answer once depended on earlier ones. `equivalence.test.ts` looks for more at random.

import { expect, test, vi } from "vitest";
import { echo, faultOf, onEveryTier } from "../../test/calls.ts";
import { fn, named, overload, partial, spread, t } from "../index.ts";

test("a route runs no guard that the interpreter would not", () => {
  const url = t.guard("URL", (text) => !!new URL(text), t.string);
  const load = overload(
    echo(fn("load").param("url", url).option("method", t.string)),
    echo(fn("load").param("path", t.string).option("encoding", t.string)),
  );
  onEveryTier(() => {
    expect(load("https://example.com", { method: "GET" })).toHaveProperty("url");
    expect(load("a.txt", { encoding: "utf8" })).toEqual({ path: "a.txt", encoding: "utf8" });
  });
});

test("a spread under a name is not taken for the value that earlier calls had there", () => {
  const f = overload(
    echo(fn("f").option("a", t.any).rest("b", t.any)),
    echo(fn("f").rest("a", t.int)),
  );
  onEveryTier(() => f(named({ a: "x" })));
  expect(f(named({ a: spread([1, 2]) }))).toEqual({ a: [1, 2] });
});

test("a getter is read once, also where its value fits no route", () => {
  const f = echo(fn("f").option("a", t.union(t.int, t.string)));
  const read = (value) => {
    const get = vi.fn(() => value);
    const result = f(Object.defineProperty({}, "a", { get, enumerable: true }));
    return [result.a, get.mock.calls.length];
  };
  onEveryTier(() => expect(read(1)).toEqual([1, 1]));
  expect(read("x")).toEqual(["x", 1]);
  const get = vi.fn(() => true);
  expect(faultOf(() => f(Object.defineProperty({}, "a", { get, enumerable: true })))).toBe(
    "type a",
  );
  expect(get).toHaveBeenCalledTimes(1);
});

test("a partial whose result is wrong has one message", () => {
  const half = fn("half").param("n", t.int).param("by", t.int).returns(t.int);
  const f = partial(
    half.wrap((n, by) => n / by),
    { by: 2 },
  );
  onEveryTier(() =>
    expect(() => f(1)).toThrow(
      "half: the result must be int, got 0.5\n  half(n: int, by: int): int",
    ),
  );
});

test("every overload sees all that an iterator under a name gives", () => {
  const f = overload(echo(fn("f").rest("xs", t.string)), echo(fn("f").rest("xs", t.int)));
  onEveryTier(() => {
    expect(f(named({ xs: spread([1, 2].values()) }))).toEqual({ xs: [1, 2] });
    expect(f(named({ xs: spread(["a"].values()) }))).toEqual({ xs: ["a"] });
  });
});

test("names after a long rest are names, whatever route long calls have", () => {
  const f = echo(fn("f").rest("ids", t.int));
  onEveryTier(() => f(1, 2, 3, 4, 5, 6));
  expect(f(1, 2, 3, 4, 5, 6, named({}))).toEqual({ ids: [1, 2, 3, 4, 5, 6] });
});

test("a value that deletes its own key is not lost where a route turns the call away", () => {
  const f = echo(fn("f").option("a", t.int, { default: 0 }));
  const once = (value) => ({
    get a() {
      delete this.a;
      return value;
    },
  });
  onEveryTier(() => {
    expect(f(once(1))).toEqual({ a: 1 });
    expect(faultOf(() => f(once("x")))).toBe("type a");
  });
});
