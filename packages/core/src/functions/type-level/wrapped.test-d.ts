import { expectTypeOf, test } from "vitest";
import { builder, fn, named, overload, partial, t } from "../../index.ts";

function resize(
  width: number,
  height = width,
  { fit = "cover" }: { fit?: "cover" | "contain" } = {},
) {
  return `${width}x${height} ${fit}`;
}

const signature = fn("resize")
  .param("width", t.int)
  .param("height", t.int, { optional: true })
  .option("fit", t.literal("cover", "contain"), { optional: true });
const checked = signature.wrap(resize);

test("a wrapped function takes every form of call, and refuses the bad ones", () => {
  expectTypeOf(checked(1)).toBeString();
  checked(1, { fit: "contain" });
  checked(1, named({ fit: "contain" }));
  checked(named({ width: 1, fit: "contain" }));
  checked(1, undefined, named({ height: 2 }));
  checked.call(undefined, 1, 2);
  expectTypeOf(<Size extends number>(size: Size) =>
    checked(size, named({ height: size })),
  ).returns.toBeString();
  const fake: typeof checked = () => "x";
  expectTypeOf(fake(1)).toBeString();
  // @ts-expect-error missing
  checked();
  // @ts-expect-error misspelt beside a right name
  checked(1, { fit: "cover", fitt: 1 });
  // @ts-expect-error given twice
  checked(1, named({ width: 1 }));
});

test("an inline function gets its types from the declaration", () => {
  const f = fn("f")
    .param(
      "url",
      t.convert(t.string, t.instance(URL), (text) => new URL(text)),
    )
    .param("port", t.int, { default: 1 })
    .option("loud", t.boolean, { default: false })
    .option("label", t.string, { optional: true })
    .wrap((url, port, options) => {
      expectTypeOf(options).toEqualTypeOf<{ loud: boolean; label?: string }>();
      return [url, port] as const;
    });
  expectTypeOf(f("a")).toEqualTypeOf<readonly [URL, number]>();
  const log = fn("log").param("level", t.int).rest("lines", t.string);
  expectTypeOf(log.wrap((_, ...lines) => lines)(1, ["a"])).toEqualTypeOf<string[]>();
  expectTypeOf(partial(log, { level: 1 }).wrap((level) => level)("a")).toBeNumber();
});

test("a function that does not fit does not compile", () => {
  // @ts-expect-error mistyped
  signature.wrap((width: string) => width);
  // @ts-expect-error the height may be absent
  signature.wrap((width: number, height: number) => width * height);
  // @ts-expect-error it needs more than is declared
  fn("f").wrap(resize);
  // @ts-expect-error the wrong result
  signature.returns(t.int).wrap(resize);
  // @ts-expect-error no function
  signature.wrap({});
});

test("a generic function stays generic, and named is never its value", () => {
  const take = fn("take")
    .param("items", t.array(t.any))
    .param("count", t.int, { default: 1 })
    .wrap(<Item>(items: readonly Item[], count: number) => items.slice(0, count));
  expectTypeOf(take(["a"], 2)).toEqualTypeOf<string[]>();
  expectTypeOf(take(["a"])).toEqualTypeOf<unknown[]>();
  const same = fn("same")
    .param("value", t.any)
    .wrap(<Value>(value: Value) => value);
  expectTypeOf(same(new Date())).toEqualTypeOf<Date>();
  expectTypeOf(same(named({ value: 1 }))).toBeUnknown();
});

test("an own signature that takes more than the declaration is not kept", () => {
  const narrow = fn("resize").param("width", t.literal(1, 2)).wrap(resize);
  // @ts-expect-error mistyped
  narrow(3);
  // @ts-expect-error surplus
  narrow(1, 2);
  const parsed = signature.returns(t.convert(t.string, t.int, (text) => text.length)).wrap(resize);
  expectTypeOf(parsed(1)).toBeNumber();
});

test("of an overloaded function, the overload that fits gives the result", () => {
  const either = (() => 0) as unknown as { (text: string): "text"; (count: number): "count" };
  expectTypeOf(fn("f").param("text", t.string).wrap(either)("a")).toEqualTypeOf<"text">();
  expectTypeOf(fn("f").param("count", t.int).wrap(either)(1)).toEqualTypeOf<"count">();
});

test("this, overload and the helpers", () => {
  const add = fn("add")
    .param("n", t.int)
    .wrap(function (this: { base: number }, n) {
      return this.base + n;
    });
  add.call({ base: 1 }, 2);
  // @ts-expect-error no this
  add(2);
  const size = fn("size")
    .param("text", t.string)
    .wrap((text) => text.length);
  expectTypeOf(overload(checked, size)("a")).toBeNumber();
  expectTypeOf(partial(checked, { width: 1 })(2)).toBeString();
  expectTypeOf(builder(checked).width(1).build()).toBeString();
});
