import { expectTypeOf, test } from "vitest";
import { fn, type NamedArgsOf, named, partial, shape, spread, t, wrapClass } from "../index.ts";

type Id = string & { readonly brand: "id" };
interface Options {
  sort?: "asc" | "desc";
  onItem?: (item: Id) => void;
}
declare function promisify<A, R>(
  f: (a: A, done: (error: Error | null, result: R) => void) => void,
): (a: A) => Promise<R>;
declare const id: Id;
declare function find(id: Id, limit?: number, options?: Options): Id[];

const checked = fn("find")
  .param("id", t.string)
  .param("limit", t.number, { default: 10 })
  .option("sort", t.literal("asc", "desc"), { optional: true })
  .option("onItem", t.func, { optional: true })
  .ignoreSurplus()
  .asWritten()
  .wrap(find);

test("names have the function's own types", () => {
  expectTypeOf(checked(id, 1, { sort: "asc" })).toEqualTypeOf<Id[]>();
  expectTypeOf(checked(named({ id, sort: "asc" }))).toEqualTypeOf<Id[]>();
  expectTypeOf(checked(id, { sort: "asc" })).toEqualTypeOf<Id[]>();
  expectTypeOf<NamedArgsOf<typeof checked>["id"]>().toEqualTypeOf<Id>();
  expectTypeOf(partial(checked, { id })(1)).toEqualTypeOf<Id[]>();
  // @ts-expect-error
  checked("a");
  // @ts-expect-error
  checked(named({ id: "a" }));
  // @ts-expect-error
  checked(named({ id, srot: "asc" }));
  // @ts-expect-error
  checked(id, { srot: "asc" });
  // @ts-expect-error
  checked(id, 1, {}, "surplus");
});

test("what reads one signature finds the function's own", () => {
  expectTypeOf<Parameters<typeof checked>>().toEqualTypeOf<Parameters<typeof find>>();
  expectTypeOf(checked.call(undefined, id)).toEqualTypeOf<Id[]>();
  expectTypeOf(checked.bind(undefined, id)(1)).toEqualTypeOf<Id[]>();
  const load = (_path: string, done: (error: Error | null, text: string) => void) => done(null, "");
  const loading = fn("load").param("path", t.string).param("done", t.func).asWritten().wrap(load);
  expectTypeOf(promisify(loading)("a")).toEqualTypeOf<Promise<string>>();
});

test("a generic function judges its ordinary calls alone", () => {
  const or = fn("or")
    .param("items", t.array(t.any))
    .rest("others", t.any, { unpack: false })
    .asWritten()
    .wrap(<Item>(items: Item[], ...others: NoInfer<Item>[]) => [...items, ...others]);
  expectTypeOf(or([1], 2)).toEqualTypeOf<number[]>();
  expectTypeOf(or(named({ items: [1] }))).toEqualTypeOf<unknown[]>();
  or([1], spread([2]));
  // @ts-expect-error
  or([1], "2");
});

test("skipByType adds its calls, with typed callbacks", () => {
  const listen = fn("listen")
    .skipByType()
    .param("port", t.number, { default: 80 })
    .param("ready", t.func, { optional: true })
    .asWritten()
    .wrap((port = 80, ready?: (address: string) => void) => ready?.(`${port}`));
  listen((address) => expectTypeOf(address).toEqualTypeOf<string>());
  // @ts-expect-error
  listen("a");
});

test("a class keeps its type, and a shape takes such a signature", () => {
  class Box<Item> {
    private constructor(readonly item: Item) {}
  }
  const unit = fn("Box").option("a", t.int).asWritten();
  expectTypeOf(wrapClass(Box, { new: unit })).toEqualTypeOf<typeof Box>();
  fn("f")
    .param("a", shape(unit))
    .implement(({ a }) => expectTypeOf(a).toEqualTypeOf<{ a: number }>());
});

test("a call with a former name still compiles", () => {
  const wait = fn("wait")
    .option("ms", t.number, { optional: true, formerly: ["delay"] })
    .asWritten()
    .wrap((options?: { ms?: number }) => options?.ms);
  wait({ delay: 1 });
  // @ts-expect-error
  wait({ delay: "1" });
  // @ts-expect-error
  wait({ dealy: 1 });
});

test("the further signatures leave no trace in an ordinary call that has an any", () => {
  const group = fn("group")
    .param("label", t.string)
    .param("items", t.array(t.any))
    .param("by", t.func)
    .param("order", t.map(t.string, t.string), { optional: true })
    .asWritten()
    .wrap(
      <Item>(
        _label: string,
        items: Item[],
        by: (item: Item) => string,
        _order?: Map<string, "asc">,
      ) => items.map(by),
    );
  const untyped = JSON.parse("1");
  group(untyped, [1], (item) => item.toFixed());
  group(untyped, [1], String, new Map([["a", "asc"]]));
  group("a", [1], (item) => `${item}`, named({ order: new Map<string, "asc">() }));
  checked(id, { onItem: (item) => expectTypeOf(item).toEqualTypeOf<Id>() });
});
