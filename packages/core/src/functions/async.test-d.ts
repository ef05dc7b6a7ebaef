import { expectTypeOf, test } from "vitest";
import { bind, builder, fn, named, overload, partial, spread, t } from "../index.ts";

const known = t.guard("known", async (name) => name === "ada", t.string);
const signature = fn("f")
  .param("name", known)
  .async()
  .param(
    "id",
    t.convert(t.string, t.int, async (text) => text.length),
    { derive: async () => 1 },
  )
  .option("limit", t.int, { default: 1 });

test("a call gives a promise, and the body gets awaited values", () => {
  const f = signature.implement(({ id }) => id);
  expectTypeOf(f("ada")).toEqualTypeOf<Promise<number>>();
  expectTypeOf(f("ada", "1", { limit: 2 })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(f(named({ name: "ada" }))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(signature.wrap(async (name) => name)("ada")).toEqualTypeOf<Promise<string>>();
  expectTypeOf(partial(f, { name: "ada" })()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(builder(f).name("ada").build()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(bind(f, ["ada"])).toEqualTypeOf<
    Promise<{ name: string; id: number; limit: number }>
  >();
  const many = fn("f")
    .rest("flags", t.boolean)
    .async()
    .implement(() => true);
  expectTypeOf(many(true, spread([false]))).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(overload(f, many)(true)).toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error
  f(1);
});

test("a wrapped function keeps its own signature only if that gives a promise", () => {
  const same = fn("same").param("value", t.any).async();
  const identity = async <T>(value: T) => value;
  const length = (value: unknown) => String(value).length;
  expectTypeOf(same.wrap(identity)("a" as string)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(same.wrap(length)(1)).toEqualTypeOf<Promise<number>>();
});

test("returns is about the awaited result, before or after async", () => {
  const length = t.convert(t.string, t.int, (text) => text.length);
  expectTypeOf(
    fn("f")
      .returns(length)
      .async()
      .implement(async () => "a")(),
  ).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    fn("f")
      .async()
      .returns(t.int)
      .implement(() => 1)(),
  ).toEqualTypeOf<Promise<number>>();
  const counting = fn("f").async().returns(t.int);
  // @ts-expect-error
  counting.implement(async () => "a");
  const synchronous = fn("f").returns(t.int);
  // @ts-expect-error
  synchronous.implement(async () => 1);
});
