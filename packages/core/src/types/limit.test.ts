import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { echo, errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import * as api from "../index.ts";

const { fn, fromStrings, overload, SignatureError, shape, t, toJSONSchema, toStandardSchema } = api;
const one = (type, settings) => echo(fn("f").param("a", type, settings));
const port = t.limit(t.int, { min: 1, max: 65535 });
const toInt = t.convert(t.string, t.int, Number);

test.each([
  [port, 65535, 70000, "must be at most 65535", "70000"],
  [port, 1, 0, "must be at least 1", "0"],
  [t.nullable(port), null, 0, "must be at least 1", "0"],
  [t.limit(t.nullable(t.number), { max: 1 }), null, NaN, "must be at most 1", "NaN"],
  [
    t.limit(t.bigint, { min: 2n ** 60n }),
    2n ** 60n,
    2n ** 60n - 1n,
    "must be at least 1152921504606846976",
    "1152921504606846975n",
  ],
  [t.limit(t.string, { maxLength: 1 }), "😀", "ab", "must have at most 1 character", '"ab"'],
  [t.limit(t.string, { minLength: 2 }), "ab", "😀", "must have at least 2 characters", '"😀"'],
  [t.limit(t.string, { pattern: /a/gy }), "ab", "ba", "must match /a/gy", '"ba"'],
  [t.limit(t.array(toInt), { minLength: 2 }), [1, 2], ["1"], "must have at least 2 items", '["1"]'],
  [
    t.limit(
      t.guard("odd", (n) => n % 2, t.int),
      { max: 5 },
    ),
    5,
    7,
    "must be at most 5",
    "7",
  ],
  [t.guard("odd", (n) => n % 2, port), 5, -1, "must be at least 1", "-1"],
])("value %# is of the right type, and out of range", (type, good, bad, words, shown) => {
  const f = one(type);
  onEveryTier(() => {
    expect(f(good).a).toEqual(good);
    expect(faultOf(() => f(bad))).toBe("range a");
  });
  expect(errorOf(() => f(bad)).message).toContain(`f: "a" ${words}, got ${shown}\n`);
  expect(toStandardSchema(f)["~standard"].validate({ a: bad }).issues).toEqual([
    { path: ["a"], code: "range", message: words },
  ]);
  expect(faultOf(() => f(true))).toBe("type a");
});

test("it is a range error at any depth, after a conversion, and from text", () => {
  const inner = one(t.array(shape(fn("s").option("at", t.fields({ port })))));
  expect(errorOf(() => inner([{ at: { port: 0 } }]))).toMatchObject({
    code: "range",
    message: expect.stringContaining('"a[0].at.port" must be at least 1'),
  });
  expect(faultOf(() => one(t.limit(toInt, { min: 1 }))("0"))).toBe("range a");
  for (const type of [port, t.nullable(port)])
    expect(faultOf(() => fromStrings(one(type), { a: "0" }))).toBe("range a");
  expect(faultOf(() => one(t.union(port, t.limit(t.int, { max: -1 })))(0))).toBe("range a");
  expect(() => one(port, { default: 0 })).toThrow("the default must be at least 1, got 0");
});

test("a length is in code points, on every tier", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "😀", "\ud800"), maxLength: 7 });
  const property = fc.property(
    fc.nat(4),
    fc.nat(2),
    fc.array(text, { minLength: 20, maxLength: 20 }),
    (min, more, texts) => {
      const type = t.limit(t.string, { minLength: min, maxLength: min + more });
      const f = overload(one(type), echo(fn("f").param("other", t.string)));
      onEveryTier((turn) => {
        const given = texts[turn % texts.length];
        const { length } = [...given];
        expect("a" in f(given)).toBe(length >= min && length <= min + more);
      });
      for (const given of texts)
        expect("a" in f(given)).toBe([...given].length >= min && [...given].length <= min + more);
    },
  );
  fc.assert(property, { numRuns: 30 });
});

test.each([
  port,
  t.nullable(port),
  t.guard("any", () => true, port),
  t.convert(t.boolean, port, Number),
])("under skipByType a value out of range is not skipped: %#", (type) => {
  const listen = echo(
    fn("listen")
      .skipByType()
      .param("port", type, { default: 80 })
      .param("backlog", t.number, { default: 511 }),
  );
  onEveryTier(() => {
    expect(listen(0.5)).toEqual({ port: 80, backlog: 0.5 });
    expect(faultOf(() => listen(70000))).toBe("range port");
  });
});

test("in a union or an overload set, another member may take the value", () => {
  expect(one(t.union(port, t.number))(0).a).toBe(0);
  const f = overload(one(port), echo(fn("f").param("other", t.int)));
  onEveryTier(() => expect([f(1), f(0)]).toEqual([{ a: 1 }, { other: 0 }]));
  expect(() => overload(one(port), one(t.limit(t.int, { min: 1, max: 65535 })))).toThrow(
    "same parameters",
  );
});

test.each([
  [t.string, { min: 1 }, "min is for numbers and bigints, not for string"],
  [t.int, { maxLength: 1 }, "maxLength is for strings and arrays, not for int"],
  [t.union(t.string, t.array(t.int)), { pattern: /a/ }, "pattern is for strings"],
  [z.number(), { min: 1 }, "not for zod schema"],
  [t.int, { min: 2, max: 1 }, "no int has min 2 and max 1"],
  [t.int, { min: 1.2, max: 1.8 }, "no int has"],
  [port, { min: 70000 }, "no int has min 70000 and max 65535"],
  [t.string, { minLength: 2, maxLength: 1 }, "no string has"],
  [t.tuple(t.int), { minLength: 2 }, "no [int] has minLength 2"],
  [t.int, { min: NaN }, "min must be a number"],
  [t.string, { minLength: -1 }, "minLength must be a whole number"],
  [t.string, { pattern: "a" }, "pattern must be a RegExp"],
  [t.int, { mx: 1 }, 'did you mean "max"?'],
  [t.int, 5, "expected an object of limits"],
])("limit %# cannot be declared", (type, limits, words) => {
  expect(() => t.limit(type, limits)).toThrow(SignatureError);
  expect(() => t.limit(type, limits)).toThrow(words);
});

test("the text and the schemas have the limits", () => {
  const code = t.limit(t.string, { minLength: 2, pattern: /^a/ });
  expect([port.text, t.array(code).text]).toEqual(["int(1..65535)", "string(length 2.., /^a/)[]"]);
  const schemaOf = (type, strict, settings) =>
    toJSONSchema(one(type, settings), { strict }).properties.a;
  expect(schemaOf(port)).toEqual({ type: "integer", minimum: 1, maximum: 65535 });
  expect(schemaOf(port, true)).toEqual({
    type: "integer",
    description: "At least 1. At most 65535.",
  });
  expect(schemaOf(code)).toEqual({ type: "string", minLength: 2, pattern: "^a" });
  expect(schemaOf(t.limit(t.string, { pattern: /a/i })).description).toBe("Matches /a/i.");
  expect(schemaOf(code, false, { secret: true })).toEqual({ type: "string", minLength: 2 });
});

test("validate tells every limit that is broken", () => {
  const messagesFor = (type, a) =>
    toStandardSchema(one(type))
      ["~standard"].validate({ a })
      .issues.map(({ message }) => message);
  expect(messagesFor(t.limit(t.string, { minLength: 2, pattern: /a/ }), "b")).toEqual([
    "must have at least 2 characters",
    "must match /a/",
  ]);
  expect(messagesFor(t.limit(t.array(port), { maxLength: 1 }), [1, 0])).toEqual([
    "must have at most 1 item",
    "must be at least 1",
  ]);
});

test("an array that breaks a limit is not taken for the whole rest", () => {
  const f = echo(fn("f").rest("rows", t.limit(t.array(t.int), { minLength: 2 })));
  onEveryTier(() => {
    expect(f([[1, 2]])).toEqual(f([1, 2]));
    expect(faultOf(() => f([1]))).toBe("range rows");
  });
});
