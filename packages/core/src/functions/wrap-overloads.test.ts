import { expect, test } from "vitest";
import { faultOf, onEveryTier } from "../../test/calls.ts";
import { explain, fn, named, SignatureError, t, wrapOverloads } from "../index.ts";

const got = (...args) => args;
const pad = wrapOverloads(
  got,
  fn("pad").param("text", t.string),
  fn("pad").param("word", t.string),
  fn("pad")
    .param("count", t.number, { default: 1 })
    .param("fill", t.string)
    .param("end", t.boolean),
);

test("a call has to fit one overload, and goes on unchanged even if it fits several", () => {
  onEveryTier(() => {
    expect(pad("a")).toStrictEqual(["a"]);
    expect(pad("a", undefined)).toStrictEqual(["a", undefined]);
    expect(pad(undefined, "-", true)).toStrictEqual([undefined, "-", true]);
    expect(pad(named({ fill: "-", end: true }))).toStrictEqual([1, "-", true]);
    for (const args of [[], [true], ["-", true], ["a", 5]])
      expect(faultOf(() => pad(...args))).toBe("no-match");
  });
  expect(explain(pad, ["a"]).ok).toBe(true);
});

test("surplus goes on too: that of map, and any that no overload has a place for", () => {
  onEveryTier((turn) => {
    const many = new Array(3 + (turn % 20)).fill(0);
    expect(["a"].map(pad)).toStrictEqual([["a", 0, ["a"]]]);
    expect(pad("a", ...many)).toStrictEqual(["a", ...many]);
    expect(faultOf(() => [true].map(pad))).toBe("no-match");
  });
});

test("it refuses what it cannot wrap", () => {
  expect(() => wrapOverloads(got)).toThrow(SignatureError);
  expect(() => wrapOverloads(5, fn("f"))).toThrow("expected a function");
  expect(() => wrapOverloads(got, fn("f").option("a", t.int))).toThrow("use a shape");
});
