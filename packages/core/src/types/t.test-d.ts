import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { fn, t } from "../index.ts";

const toInt = t.convert(t.string, t.int, Number);
const f = fn("f")
  .param("pair", t.tuple(t.string, toInt))
  .option("counts", t.record(t.int), { optional: true })
  .option("tags", t.set(t.string), { optional: true })
  .option("byId", t.map(t.int, t.date), { optional: true })
  .option("at", t.fields({ x: t.number }, { label: t.string }), { optional: true })
  .option("port", t.limit(t.nullable(t.int), { min: 1 }), { default: null })
  .implement((record) => record);

test("the body gets ordinary types", () => {
  expectTypeOf(f(["a", "1"])).toEqualTypeOf<{
    pair: [string, number];
    counts: Record<string, number> | undefined;
    tags: Set<string> | undefined;
    byId: Map<number, Date> | undefined;
    at: { x: number; label?: string | undefined } | undefined;
    port: number | null;
  }>();
});

test("a caller may give readonly values, and any object that has the fields", () => {
  const at = new (class {
    x = 1;
    other = 2;
  })();
  const tags: ReadonlySet<string> = new Set();
  expectTypeOf(f(["a", 1] as const, { at, tags, byId: new Map([[1, new Date()]]) })).toBeObject();
  // @ts-expect-error too short
  f(["a"]);
  // @ts-expect-error x is required
  f(["a", 1], { at: { label: "a" } });
  // @ts-expect-error not a number
  f(["a", 1], { counts: { a: "1" } });
});

test("a limit has to fit its type", () => {
  expectTypeOf(t.limit(t.string, { maxLength: 1, pattern: /a/ }).text).toBeString();
  t.limit(t.array(t.int), { minLength: 1 });
  t.limit(t.bigint, { max: 1n });
  // @ts-expect-error for numbers
  t.limit(t.string, { min: 1 });
  // @ts-expect-error for strings
  t.limit(t.array(t.int), { pattern: /a/ });
  // @ts-expect-error no limit fits
  t.limit(t.boolean, { min: 1 });
  // @ts-expect-error a schema could change a value
  t.record(z.string());
});

test("wrap keeps a class, and a function's properties", () => {
  class Box<Item> {
    static readonly empty = 0;
    constructor(
      readonly item: Item,
      readonly size: number,
    ) {}
  }
  const Checked = fn("Box").param("item", t.any).param("size", t.int, { default: 1 }).wrap(Box);
  expectTypeOf(new Checked("a", 1)).toEqualTypeOf<Box<string>>();
  expectTypeOf(new Checked("a").size).toBeNumber();
  expectTypeOf(Checked.empty).toBeNumber();
  // @ts-expect-error not a number
  new Checked("a", "1");
  // @ts-expect-error a class needs new
  Checked("a");
  // @ts-expect-error the class takes other arguments
  fn("Box").param("item", t.any).param("size", t.string).wrap(Box);

  const exists = Object.assign((path: string) => path.length, { sync: () => true });
  expectTypeOf(fn("exists").param("path", t.string).wrap(exists).sync()).toBeBoolean();
});
