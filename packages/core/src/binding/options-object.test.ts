import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { echo, errorOf } from "../../test/calls.ts";
import { HOT_CALLS } from "../functions/route-cache.ts";
import { fn, t } from "../index.ts";

const withLimit = (signature) => echo(signature.option("limit", t.int, { default: 10 }));
const search = (filter) => withLimit(fn("f").param("filter", filter, { default: {} }));
const language = z.object({ lang: z.string().optional() });

test.each([
  ["zod", search(language)],
  ["valibot", search(v.object({ lang: v.optional(v.string()) }))],
  ["arktype", search(type({ "lang?": "string", "+": "delete" }))],
  ["a changing default", search(z.object({ id: z.number().default(Math.random) }))],
  ["a union", search(t.nullable(language))],
  ["a rest", withLimit(fn("f").rest("filters", language))],
])("a schema that would drop every key does not swallow the options: %s", (_, f) => {
  for (let turn = 0; turn < 2 * HOT_CALLS; turn++) {
    expect([f({ lang: "en" }).limit, f({ limit: 3 }).limit, f({}).limit]).toEqual([10, 3, 10]);
  }
});

test.each([
  [z.object({ limit: z.int().optional() }), { limit: 3 }],
  [z.looseObject({}), { limit: 3 }],
  [z.object({ limit: z.int().optional() }).transform(({ limit }) => ({ max: limit })), { max: 3 }],
])("a schema that uses a key keeps the object: %#", (filter, output) => {
  expect(search(filter)({ limit: 3 })).toEqual({ filter: output, limit: 10 });
});

test("a wrong name is found before any guard has run to part two rests", () => {
  const url = t.guard("url", (text) => Boolean(new URL(text)), t.string);
  const f = echo(fn("f").rest("urls", url).rest("ports", t.int).option("quiet", t.boolean));
  expect(errorOf(() => f("no URL", { loud: true })).code).toBe("unknown");
});
