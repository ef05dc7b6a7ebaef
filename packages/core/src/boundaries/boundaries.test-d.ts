import { expectTypeOf, test } from "vitest";
import { fn, fromStrings, type NamedArgsOf, named, t, toStandardSchema } from "../index.ts";

const connect = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 1 })
  .rest("tags", t.string)
  .implement(({ port }) => port);

test("fromStrings can stand for any names", () => {
  expectTypeOf(connect(fromStrings(connect, new URLSearchParams()))).toBeNumber();
});

test("toStandardSchema gives the named arguments, and a promise only for an async signature", () => {
  const f = fn("f").param("host", t.string).option("port", t.int, { default: 1 });
  const result = toStandardSchema(f, { from: "strings" })["~standard"].validate({});
  if (!result.issues) expectTypeOf(result.value).toEqualTypeOf<NamedArgsOf<typeof f>>();
  expectTypeOf(toStandardSchema(f.async())["~standard"].validate({})).resolves.toEqualTypeOf<
    typeof result
  >();
});

test("validate takes the standard's options, and from strings the settings of fromStrings", () => {
  const schema = toStandardSchema(connect, { from: "strings", prefix: "DB_", unknown: "ignore" });
  expectTypeOf(schema["~standard"].validate({}, { libraryOptions: {} })).toHaveProperty("issues");
});

test("the output of validate compiles as the names of a function with aliases", () => {
  const f = fn("f")
    .option("host", t.string)
    .option("port", t.int, { default: 1, aliases: ["p"] })
    .option("quiet", t.boolean, { default: false, aliases: ["q"] })
    .implement(() => 0);
  const result = toStandardSchema(f)["~standard"].validate({});
  if (!result.issues) expectTypeOf(f(named(result.value))).toBeNumber();
});
