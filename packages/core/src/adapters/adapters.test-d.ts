import { expectTypeOf, test } from "vitest";
import {
  type ArgsOf,
  bind,
  builder,
  fn,
  fromStrings,
  type MissingArgument,
  type NamedArgsOf,
  named,
  partial,
  t,
  toStandardSchema,
} from "../index.ts";

const signature = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 1 })
  .rest("tags", t.string)
  .option("then", t.boolean, { default: false });
const connect = signature.implement(({ port }) => port);

test("bind and ArgsOf serve a constructor", () => {
  class Connection {
    readonly port: number;
    constructor(...args: ArgsOf<typeof signature>) {
      this.port = bind(signature, args).port;
    }
  }
  new Connection("db", named({ port: 2 }));
  // @ts-expect-error missing
  new Connection();
  // @ts-expect-error mistyped
  bind(signature, [1]);
  expectTypeOf(bind(connect, [] as unknown[]).tags).toEqualTypeOf<string[]>();
});

test("partial removes the fixed parameters", () => {
  const local = partial(connect, { host: "local" });
  expectTypeOf(local(80, "tag")).toBeNumber();
  // @ts-expect-error fixed
  local(named({ host: "other" }));
  // @ts-expect-error misspelt
  partial(connect, { host: "local", prot: 1 });
  // @ts-expect-error mistyped
  partial(connect, { port: "1" });
  partial(signature, { port: 2 }).implement(({ port, host }) => port + host.length)("db", "tag");
});

test("build compiles once every required parameter is set", () => {
  expectTypeOf(builder(connect).port(1).tags("a", "b").host("db").build()).toBeNumber();
  expectTypeOf(builder(connect).set("host", "db").set("then", true).build()).toBeNumber();
  expectTypeOf(builder(connect).port(1).build).toEqualTypeOf<MissingArgument<"host">>();
  expectTypeOf(builder(connect)).not.toHaveProperty("then");
  // @ts-expect-error mistyped
  builder(connect).set("port", "1");
});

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
