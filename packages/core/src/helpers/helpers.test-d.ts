import { expectTypeOf, test } from "vitest";
import {
  type ArgsOf,
  bind,
  builder,
  fn,
  type MissingArgument,
  named,
  partial,
  t,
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
