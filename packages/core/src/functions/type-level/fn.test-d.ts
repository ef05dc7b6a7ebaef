import { expectTypeOf, test } from "vitest";
import {
  builder,
  fn,
  type NamedArgsOf,
  named,
  overload,
  partial,
  signatureOf,
  t,
} from "../../index.ts";

const signature = fn("connect")
  .param("host", t.string)
  .param("mode", t.literal("read", "write"), { default: "read" })
  .option("done", t.funcOf<(text: string) => void>(), { optional: true });
const connect = signature.implement(({ host }) => host);
const byId = fn("connect")
  .param("id", t.int)
  .param("any", t.any)
  .implement(({ id }) => id);

test("a plain function can stand in, but a helper does not take one", () => {
  const fake: typeof connect = () => "x";
  expectTypeOf(fake("db")).toBeString();
  const set = overload(connect, connect);
  const fakeSet: typeof set = () => "x" as never;
  expectTypeOf(fakeSet("db")).toBeString();
  // @ts-expect-error the wrong result
  const _wrong: typeof connect = () => 1;
  // @ts-expect-error a plain function
  signatureOf(() => "x");
  // @ts-expect-error a plain function
  overload(() => "x");
  // @ts-expect-error no body
  builder(signature);
});

test("NamedArgsOf is what named takes", () => {
  expectTypeOf<NamedArgsOf<typeof connect>>().toEqualTypeOf<{
    host: string;
    mode?: "read" | "write" | undefined;
    done?: ((text: string) => void) | undefined;
  }>();
  const names: NamedArgsOf<typeof signature> = { host: "db" };
  expectTypeOf(connect(named(names))).toBeString();
});

test("literals and callbacks have their context wherever they stand", () => {
  connect("db", { done: (text) => expectTypeOf(text).toBeString() });
  connect("db", named({ mode: "write", done: (text) => expectTypeOf(text).toBeString() }));
  connect("db", undefined, named({ mode: "write" }));
  const set = overload(connect, byId);
  set("db", named({ mode: "write", done: (text) => expectTypeOf(text).toBeString() }));
  set("db", { done: (text) => expectTypeOf(text).toBeString() });
});

test("with no context, named widens its values", () => {
  let names = named({ mode: "read" });
  names = named({ mode: "other" });
  expectTypeOf(names).toEqualTypeOf(named({} as { mode: string }));
});

test("one of several functions with the same parameters can be called", () => {
  for (const f of [connect, signature.implement(() => 1)]) {
    expectTypeOf(f("db")).toEqualTypeOf<string | number>();
    f("db", named({ mode: "write", done: (text) => expectTypeOf(text).toBeString() }));
  }
});

test("a step takes type arguments, and a function a wider result", () => {
  const f = signature.option<"id", typeof t.int>("id", t.int).implement(({ id }) => id);
  expectTypeOf(f("db", { id: 1 })).toBeNumber();
  const wider = signature.implement((): unknown => 0);
  expectTypeOf(connect).toExtend<typeof wider>();
});

test("returns types both the body and the call, wherever it stands", () => {
  const url = t.convert(t.string, t.instance(URL), (text) => new URL(text));
  const link = fn("link").returns(url).param("text", t.string).rest("more", t.int).doc("");
  expectTypeOf(link.implement(({ text }) => text)("a")).toEqualTypeOf<URL>();
  expectTypeOf(partial(link, { text: "a" }).implement(() => "")()).toEqualTypeOf<URL>();
  expectTypeOf(
    fn("f")
      .returns(t.literal("a"))
      .implement(() => "a")(),
  ).toEqualTypeOf<"a">();
  // @ts-expect-error the wrong result
  link.implement(() => 1);
});
