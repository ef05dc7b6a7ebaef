import { expect, test, vi } from "vitest";
import { errorOf, faultOf } from "../../test/calls.ts";
import { fn, named, overload, SignatureError, spread, t } from "../index.ts";

const f = fn("f");
const giving = (result, signature) => signature.implement(() => result);

/** What the call picks, which must not depend on the order of the members. */
function pick(members, ...args) {
  const [forwards, backwards] = [members, members.toReversed()].map((order) => {
    try {
      return overload(...order)(...args);
    } catch (error) {
      return error.code;
    }
  });
  expect(forwards).toBe(backwards);
  return forwards;
}

test("no conversion goes before a conversion, which goes before a rest", () => {
  const any = giving("any", f.param("x", t.any));
  const converting = giving("convert", f.param("x", t.convert(t.string, t.number, Number)));
  const rest = giving("rest", f.rest("xs", t.string));
  expect(pick([any, converting, rest], "1")).toBe("any");
  expect(pick([converting, rest], "1")).toBe("convert");
  expect(pick([any, converting], 1)).toBe("convert");
});

test("the narrowest wins, by position, by name and through an array", () => {
  const members = [giving("int", f.param("x", t.int)), giving("number", f.param("x", t.number))];
  expect([pick(members, 1), pick(members, 1.5), pick(members, named({ x: 1 }))]).toEqual([
    "int",
    "number",
    "int",
  ]);
  const rests = [giving("strings", f.rest("xs", t.string)), giving("any", f.rest("xs", t.any))];
  expect([pick(rests), pick(rests, ["a"]), pick(rests, "a", 1)]).toEqual([
    "strings",
    "strings",
    "any",
  ]);
});

test("of two equally narrow, the one that needs no default wins", () => {
  const one = giving("one", f.param("a", t.int));
  const two = giving("two", f.param("a", t.int).param("b", t.int, { default: 0 }));
  expect([pick([one, two], 1), pick([one, two], 1, undefined), pick([one, two], 1, 2)]).toEqual([
    "one",
    "one",
    "two",
  ]);
});

test("names tell overloads apart", () => {
  const members = [
    giving("C", f.param("celsius", t.number)),
    giving("F", f.param("fahrenheit", t.number)),
  ];
  expect([pick(members, named({ fahrenheit: 1 })), pick(members, 1)]).toEqual(["F", "ambiguous"]);
});

test("an ambiguous call lists the tied overloads, and a refused one every reason", () => {
  const set = overload(
    giving(1, f.param("a", t.int).param("b", t.any)),
    giving(2, f.param("a", t.any).param("b", t.int)),
    giving(3, f.rest("r", t.int)),
  );
  expect(errorOf(() => set(1, 1)).message).toBe(
    "f: the call (1, 1) is ambiguous between:\n  f(a: any, b: int)\n  f(a: int, b: any)",
  );
  expect(errorOf(() => set("x")).message).toBe(
    'f: no overload takes ("x"):\n  f(...r: int)\n    "r" at index 0 must be int, got "x"\n  f(a: any, b: int)\n    missing "b", expected int\n  f(a: int, b: any)\n    missing "b", expected any',
  );
});

test("only the winner's derive, convert and body run, and a body's error ends the call", () => {
  const never = vi.fn(() => 0);
  const loser = f
    .param("x", t.convert(t.string, t.int, never))
    .param("y", t.int, { derive: never })
    .implement(never);
  const strict = giving(0, fn("inner").param("n", t.int));
  const winner = f.param("x", t.string).implement(({ x }) => strict(x));
  expect(faultOf(() => overload(loser, winner)("a"))).toBe("type n");
  expect(never).not.toHaveBeenCalled();
});

test("sets nest, forward this, and read a spread once", () => {
  const own = f.param("x", t.string).implement(function () {
    return this;
  });
  const set = overload(
    overload(own, giving("none", f)),
    f.rest("r", t.int).implement(({ r }) => r),
  );
  expect([set.call("self", "a"), set(), set(spread([1, 2].values()))]).toEqual([
    "self",
    "none",
    [1, 2],
  ]);
});

test("a rest of ten million values goes through a set", () => {
  const count = (type) => f.rest("r", type).implement(({ r }) => `${r.length} ${type.text}`);
  const set = overload(count(t.number), count(t.int), count(t.string));
  const values = new Int8Array(10_000_000);
  expect([set(values), set(spread(values), 0.5)]).toEqual(["10000000 int", "10000001 number"]);
});

test.each([
  [
    () =>
      overload(
        giving(1, f.param("x", t.union(t.int, t.string))),
        giving(2, fn("g").param("x", t.union(t.string, t.int))),
      ),
    "same parameters",
  ],
  [
    () => overload(giving(1, f.rest("a", t.int)), overload(giving(2, f.rest("b", t.int)))),
    "same parameters",
  ],
  [() => overload(f), "no body"],
  [() => overload(Math.max), "expected what fn or overload returns"],
  [() => overload(), "at least one"],
])("bad set %# is a SignatureError", (declare, words) => {
  expect(declare).toThrow(SignatureError);
  expect(declare).toThrow(words);
});
