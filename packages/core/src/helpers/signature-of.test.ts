import { expect, test } from "vitest";
import { echo } from "../../test/calls.ts";
import { fn, overload, signatureOf, t, toJSONSchema } from "../index.ts";

const f = fn("f")
  .param("a", t.array(t.int), { default: [1], doc: "A" })
  .rest("r", t.string, { min: 1 })
  .option("o", t.int, { derive: () => 1, aliases: ["p"] })
  .extras("e", t.any, { keys: /^x/ })
  .requires("o", "a");

test("a signature is described as plain data", () => {
  expect(signatureOf(f)).toStrictEqual({
    name: "f",
    text: "f(a: int[] = [1], ...r: string, { o?: int, ...e: any })",
    parameters: [
      { name: "a", kind: "param", type: "int[]", required: false, default: [1], doc: "A" },
      { name: "r", kind: "rest", type: "string", required: false, min: 1 },
      { name: "o", kind: "option", type: "int", required: false, derived: true, aliases: ["p"] },
      { name: "e", kind: "extras", type: "any", required: false, keys: "/^x/" },
    ],
    constraints: [{ kind: "requires", names: ["o", "a"] }],
    ignoresSurplus: false,
  });
});

test("changing the description changes nothing else", () => {
  signatureOf(f).parameters[0].default.push(2);
  expect(signatureOf(f).parameters[0].default).toEqual([1]);
});

test("an overload set lists its members", () => {
  expect(signatureOf(overload(echo(fn("g")), echo(fn("g").param("a", t.int)))).text).toBe(
    "g() | g(a: int)",
  );
});

test("doc describes the function, here and in its JSON Schema", () => {
  const resize = fn("resize").doc("Scales an image").param("width", t.int);
  expect(signatureOf(resize.implement(() => 0)).doc).toBe("Scales an image");
  expect(toJSONSchema(resize).description).toBe("Scales an image");
  expect(signatureOf(fn("f"))).not.toHaveProperty("doc");
  expect(() => resize.doc(1)).toThrow("resize: the doc must be a string, got 1");
});
