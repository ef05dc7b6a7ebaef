import { expectTypeOf, test } from "vitest";
import { fn, named, overload, spread, type Type, t } from "../index.ts";

const f = fn("f");
const text = f.param("x", t.string).implement(() => "text" as const);
const int = f.param("x", t.int).implement(() => "int" as const);
const number = f.param("x", t.number).implement(() => "number" as const);
const any = f.param("x", t.any).implement(() => "any" as const);
const texts = f.rest("xs", t.string).implement(() => "texts" as const);
const anys = f.rest("xs", t.any).implement(() => "anys" as const);
const two = f
  .param("x", t.string)
  .param("y", t.int, { default: 0 })
  .option("loud", t.boolean, { default: false })
  .implement(() => "two" as const);

test("the result is exact when only one overload can win", () => {
  expectTypeOf(overload(text, int)("a")).toEqualTypeOf<"text">();
  expectTypeOf(overload(text, int)(named({ x: 1 }))).toEqualTypeOf<"int">();
  expectTypeOf(overload(any, text)("a")).toEqualTypeOf<"text">();
  expectTypeOf(overload(any, text)(true)).toEqualTypeOf<"any">();
  expectTypeOf(overload(texts, overload(text, int))("a")).toEqualTypeOf<"text">();
  expectTypeOf(overload(texts, text)("a", "b")).toEqualTypeOf<"texts">();
  expectTypeOf(overload(texts, anys)("a", "b")).toEqualTypeOf<"texts">();
  expectTypeOf(overload(texts, anys)("a", 1)).toEqualTypeOf<"anys">();
  expectTypeOf(overload(text, two)("a")).toEqualTypeOf<"text">();
  expectTypeOf(overload(text, two)("a", { loud: true })).toEqualTypeOf<"two">();
});

test("the result covers every overload that the run time could pick", () => {
  expectTypeOf(overload(int, number, text)(0 as number)).toEqualTypeOf<"int" | "number">();
  expectTypeOf(overload(any, text)("a" as unknown)).toEqualTypeOf<"any" | "text">();
  expectTypeOf(overload(text, int)("a" as string | number)).toEqualTypeOf<"text" | "int">();
  expectTypeOf(overload(text, texts)(spread(["a"]))).toEqualTypeOf<"text" | "texts">();
  expectTypeOf(overload(text, texts)(...["a"].concat())).toEqualTypeOf<"text" | "texts">();
  expectTypeOf(overload(text, int)(JSON.parse("1"))).toEqualTypeOf<"text" | "int">();
  const base = f.param("x", t.instance(Event)).implement(() => "base" as const);
  const derived = f.param("x", t.instance(MouseEvent)).implement(() => "derived" as const);
  expectTypeOf(overload(base, derived)(new Event(""))).toEqualTypeOf<"base" | "derived">();
  expectTypeOf(overload(base, derived)(new MouseEvent(""))).toEqualTypeOf<"derived">();
});

test("a call that no overload takes does not compile", () => {
  // @ts-expect-error mistyped
  overload(text, int)(true);
  // @ts-expect-error missing
  overload(text, int)();
  // @ts-expect-error surplus
  overload(text, int)(1, 2);
  // @ts-expect-error misspelt
  overload(int, two)("a", { loud: true, lowd: true });
  // @ts-expect-error not implemented
  overload(f);
});

test("an inline callback has the type of the overload that the other arguments pick", () => {
  const listener = <Name extends string, Event>(name: Type<Name>, _?: Event) =>
    fn("on").param("name", name).param("listener", t.funcOf<(event: Event) => void>());
  const on = overload(
    listener(t.literal("a"), 1 as number).implement(() => 1),
    listener(t.literal("b"), new Date()).implement(() => ""),
    listener(t.string, true as boolean).implement(() => true),
    fn("on")
      .param("only", t.funcOf<(url: URL) => void>())
      .implement(() => null),
  );
  on("a", (event) => expectTypeOf(event).toBeNumber());
  on("b", (event) => expectTypeOf(event).toEqualTypeOf<Date>());
  on("c", (event) => expectTypeOf(event).toBeBoolean());
  expectTypeOf(on((url) => expectTypeOf(url).toEqualTypeOf<URL>())).toBeNull();
  on("a", named({ listener: (event) => expectTypeOf(event).not.toBeAny() }));
  const _generic = <Name extends string>(name: Name) =>
    on(name, (event) => expectTypeOf(event).not.toBeAny());
});
