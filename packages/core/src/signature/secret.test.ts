import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { errorOf } from "../../test/calls.ts";
import {
  builder,
  explain,
  fn,
  fromStrings,
  named,
  overload,
  partial,
  signatureOf,
  t,
  toJSONSchema,
  toStandardSchema,
} from "../index.ts";

const SECRET = "hunter2";
const secret = { secret: true };
const done = (signature) => signature.implement(() => "done");
const refuse = (text) => {
  throw new Error(`not ${text}`);
};

const login = done(
  fn("login")
    .param("id", t.int)
    .param(
      "password",
      t.guard("long", (text) => text.length > 8, t.string),
      secret,
    )
    .option("token", t.string, { ...secret, default: SECRET }),
);
const taking = (type, kind = "param") => done(fn("f")[kind]("key", type, secret));

test.each([
  ["its own type", () => login(1, SECRET)],
  ["another parameter's type", () => login(SECRET, "long enough")],
  ["a surplus argument", () => login(1, "long enough", SECRET)],
  ["a name", () => login(named({ id: 1, password: SECRET }))],
  ["a rest", () => taking(t.int, "rest")(1, SECRET)],
  ["an array", () => taking(t.array(t.int))([SECRET])],
  ["a whole array", () => taking(t.int)([SECRET])],
  ["extras", () => taking(t.int, "extras")({ pin: SECRET })],
  ["a schema's message", () => taking(v.literal("x"))(SECRET)],
  ["a conversion", () => taking(t.convert(t.string, t.int, refuse))(SECRET)],
  ["a conversion's result", () => taking(t.convert(t.string, t.int, String))(SECRET)],
  ["a derived value", () => done(fn("f").param("a", t.int, { ...secret, derive: () => SECRET }))()],
  ["a bad default", () => fn("f").param("a", t.int, { ...secret, default: SECRET })],
  ["no overload", () => overload(login, done(fn("f").param("n", t.int)))(SECRET)],
  ["a tie", () => overload(taking(t.string), done(fn("f").param("b", t.string)))(SECRET)],
  ["partial", () => partial(login, { password: SECRET })],
  ["builder", () => builder(login).id(1).password(SECRET).build()],
  ["fromStrings", () => fromStrings(login, { password: SECRET })],
  ["a repeated key", () => fromStrings(login, { token: [SECRET, "other"] })],
  ["a wrong source", () => fromStrings(login, `token=${SECRET}`)],
])("an error does not show a secret: %s", (_, call) => {
  expect(call).toThrow();
  try {
    call();
  } catch ({ message, stack, cause }) {
    expect([message, stack, cause?.message].join()).not.toContain(SECRET);
  }
});

test("an error still says what kind of value it got", () => {
  expect(() => login(1, 2)).toThrow(
    'login: "password" must be long, got a number\n  login(id: int, password: long, { token?: string })',
  );
});

test("no description shows a secret or its default", () => {
  const long = SECRET.repeat(2);
  const descriptions = [
    signatureOf(login),
    toJSONSchema(login),
    explain(login, [1, long]),
    explain(login, [named({ id: 1, password: long })]),
    explain(login, [1, SECRET]),
    explain(partial(login, { password: long }), [1]),
    explain(overload(login, done(fn("f").param("n", t.int).param("m", t.int))), [1, long]),
  ];
  expect(JSON.stringify(descriptions)).not.toContain(SECRET);
  expect(signatureOf(login).parameters[2]).toMatchObject({ secret: true, required: false });
  expect(explain(login, [7, long]).parameters[0].preview).toBe("a number");
});

test.each([
  ["a literal", t.literal(SECRET), SECRET],
  ["one of several", t.nullable(t.literal(SECRET, "other")), SECRET],
  ["the items of an array", t.array(t.literal(SECRET)), [SECRET]],
  ["a conversion's source", t.convert(t.literal(SECRET), t.boolean, () => true), SECRET],
  ["a schema's literal", z.literal(SECRET), SECRET],
  ["a schema's enum", z.object({ key: z.enum([SECRET, "other"]) }), { key: SECRET }],
])("%s that is a secret is never quoted", (_, type, right) => {
  for (const kind of ["param", "rest"]) {
    const f = done(fn("f")[kind]("token", type, kind === "rest" ? { ...secret, min: 1 } : secret));
    const wrap = (value) => (kind === "rest" ? [value] : value);
    const texts = ["guess", ["guess"], undefined].flatMap((guess) => [
      errorOf(() => f(guess)).message,
      explain(f, [guess]),
      toStandardSchema(f)["~standard"].validate({ token: wrap(guess) }),
    ]);
    const schemas = [toJSONSchema(f), toJSONSchema(f, { strict: true })];
    expect(JSON.stringify([texts, schemas, signatureOf(f)])).not.toContain(SECRET);
    expect(f(named({ token: wrap(right) }))).toBe("done");
  }
});

test("the schema of a secret literal says only its kind", () => {
  const f = fn("f").param("pin", t.literal(1234, 5678), secret);
  expect(toJSONSchema(f).properties.pin).toEqual({ anyOf: [{ type: "number" }] });
  expect(signatureOf(f).text).toBe("f(pin: <secret>)");
});
