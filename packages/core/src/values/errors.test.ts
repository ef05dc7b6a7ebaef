import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { echo, errorOf } from "../../test/calls.ts";
import { fn, t } from "../index.ts";

const errorFor = (schema, value) => errorOf(() => echo(fn("f").param("a", schema))(value));

test("JSON keeps an error's code, parameter and message", () => {
  const error = errorFor(t.int, "1");
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: "ArgumentError",
    code: "type",
    parameter: "a",
    message: error.message,
  });
});

test.each([
  z.object({ x: z.int(), y: z.int() }),
  v.object({ x: v.pipe(v.number(), v.integer()), y: v.number() }),
  type({ x: "number.integer", y: "number" }),
])("a schema's issues are the cause, and survive postMessage: %#", (schema) => {
  const point = { x: 0.5, y: "1" };
  for (const error of [
    errorFor(schema, point),
    errorFor(t.array(t.nullable(schema)), [null, point]),
  ]) {
    expect(structuredClone(error).cause).toMatchObject(
      [["x"], ["y"]].map((path) => ({ path, message: expect.any(String) })),
    );
  }
});
