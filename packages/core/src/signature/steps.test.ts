import { expect, test } from "vitest";
import { fn, SignatureError, signatureOf, t } from "../index.ts";

const f = fn("f").param("a", t.int);

test.each([
  [() => fn(), "name must be a string"],
  [() => f.option("a", t.int), '"a" is repeated'],
  [() => f.option("b", t.int, { aliases: ["a"] }), '"a" is repeated'],
  [() => f.param("", t.int), "non-empty"],
  [() => f.param("b", String), "expected a t.* type"],
  [() => f.param("b", t.int, { default: 1.5 }), "the default must be int, got 1.5"],
  [() => f.param("b", t.int, { default: 1, derive: () => 1 }), "both default and derive"],
  [() => f.param("b", t.int, { defualt: 1 }), 'did you mean "default"'],
  [() => f.param("b", t.int, 5), "settings must be an object"],
  [() => f.param("b", t.int, { aliases: "c" }), "an array of names"],
  [() => f.param("b", t.int, { positionalOnly: true, aliases: ["c"] }), "no use for aliases"],
  [() => f.option("b", t.int, { positionalOnly: true }), "unknown setting"],
  [() => f.param("b", t.group(t.int)), "only for a rest"],
  [() => f.rest("r", t.int, { min: 2, max: 1 }), "min 2 and max 1"],
  [() => f.rest("r", t.int).rest("s", t.number), "overlap"],
  [() => f.rest("r", t.union(t.int, t.string)).rest("s", t.nullable(t.string)), "overlap"],
  [() => f.rest("r", t.array(t.int)).rest("s", t.array(t.string)), "overlap"],
  [() => f.rest("r", t.int).param("b", t.string, { default: "" }), "follows a rest"],
  [() => f.extras("e", t.int).extras("g", t.int), "only one extras"],
  [() => f.exclusive("a", "aa"), 'unknown "aa", did you mean "a"'],
  [() => f.requires("a"), "at least two"],
  [() => f.implement(), "body must be a function"],
])("bad declaration %# throws at once", (declare, words) => {
  expect(declare).toThrow(SignatureError);
  expect(declare).toThrow(words);
});

test("a step leaves the signature before it as it was", () => {
  const longer = f.param("b", t.int).ignoreSurplus().extras("c", t.int);
  const branch = f.extras("b", t.string).param("c", t.int);
  expect(() => f.exclusive("a", "b")).toThrow('unknown "b"');
  expect([longer, branch].map((each) => signatureOf(each).text)).toEqual([
    "f(a: int, b: int, { ...c: int })",
    "f(a: int, c: int, { ...b: string })",
  ]);
  expect(signatureOf(f)).toMatchObject({ text: "f(a: int)", ignoresSurplus: false });
});
