import { expect, test } from "vitest";
import { errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import {
  configure,
  explain,
  fn,
  named,
  partial,
  SignatureError,
  shape,
  spread,
  t,
} from "../index.ts";

const got = (...args) => args;
const searching = fn("search")
  .param("query", t.string)
  .param("limit", t.number, { default: 10 })
  .option("sort", t.string, { optional: true })
  .ignoreSurplus();
const search = searching.asWritten().wrap(got);

test("an ordinary call goes on as it was written", () => {
  const options = { sort: undefined };
  onEveryTier(() => {
    expect(search("a")).toStrictEqual(["a"]);
    expect(search("a", undefined)).toStrictEqual(["a", undefined]);
    expect(search("a", 1, undefined)).toStrictEqual(["a", 1, undefined]);
    expect(search("a", 1, options)[2]).toBe(options);
  });
});

test("any other call is laid out, with options only if it has some", () => {
  onEveryTier(() => {
    expect(search(named({ query: "a" }))).toStrictEqual(["a", 10]);
    expect(search("a", named({ sort: "b" }))).toStrictEqual(["a", 10, { sort: "b" }]);
    expect(search("a", {})).toStrictEqual(["a", 10, {}]);
    expect(partial(search, { query: "a" })(1)).toStrictEqual(["a", 1]);
  });
});

test("with needsOptions the function always gets options", () => {
  const needy = searching.asWritten({ needsOptions: true }).wrap(got);
  onEveryTier(() => {
    for (const args of [["a"], ["a", 10, undefined], [named({ query: "a" })]])
      expect(needy(...args)).toStrictEqual(["a", 10, {}]);
  });
  expect(() => searching.asWritten({ needOptions: true })).toThrow(SignatureError);
  expect(() => searching.asWritten(true)).toThrow(SignatureError);
});

test("the options have a place, and only what follows it is surplus", () => {
  class Sorting {}
  const instance = new Sorting();
  const many = Array.from({ length: 20 }, () => ({ typo: 1 }));
  onEveryTier(() => {
    expect(search("a", 1, { sort: "b" }, 0, [])).toStrictEqual(["a", 1, { sort: "b" }]);
    expect(search("a", 1, instance, ...many)[2]).toBe(instance);
    expect(faultOf(() => search("a", 1, { sort: 1 }, 0))).toBe("type sort");
    expect(faultOf(() => search("a", 1, { srot: "b" }, 0))).toBe("unknown srot");
    for (const wrong of [5, null, new Map(), Promise.resolve({})])
      expect(faultOf(() => search("a", 1, wrong))).toBe("type options");
  });
  expect(errorOf(() => search("a", 1, 5)).message).toContain('"options" must be object, got 5');
  expect(explain(search, ["a", 1, { sort: 1 }, 0]).ok).toBe(false);
});

test("with keepsSurplus the function gets the surplus too", () => {
  const keeping = searching.asWritten({ keepsSurplus: true }).wrap(got);
  onEveryTier((turn) => {
    const args = ["a", 1, { sort: "b" }, ...new Array(turn % 12).fill(0)];
    expect(keeping(...args)).toStrictEqual(args);
    expect(faultOf(() => keeping("a", 1, { sort: 1 }, 0))).toBe("type sort");
  });
});

test("an argument never moves to a later parameter, unless by skipByType", () => {
  const setting = fn("set").param("value", t.number, { optional: true }).param("key", t.string);
  const [plain, skipping] = [setting, setting.skipByType()].map((each) =>
    each.asWritten().wrap(got),
  );
  onEveryTier(() => {
    expect(faultOf(() => plain(1))).toBe("missing key");
    expect(plain(named({ key: "k" }))).toStrictEqual([undefined, "k"]);
    expect(skipping("k")).toStrictEqual([undefined, "k"]);
  });
});

test("a bad object is not taken for open options", () => {
  const f = fn("f")
    .param("at", t.fields({ x: t.number }), { optional: true })
    .extras("others", t.any)
    .asWritten()
    .wrap(got);
  expect(faultOf(() => f({ x: "1" }))).toBe("type at");
  expect(f(undefined, { at: 1 })).toStrictEqual([undefined, { at: 1 }]);
});

test("a rest goes on whole, at any length", () => {
  const f = fn("f").param("a", t.int, { default: 1 }).rest("b", t.int).asWritten().wrap(got);
  const many = Array.from({ length: 50 }, (_, at) => at);
  onEveryTier((turn) => {
    const some = many.slice(turn % 9);
    expect(f(undefined, ...some)).toStrictEqual([undefined, ...some]);
    expect(f(0, [1, 2])).toStrictEqual([0, 1, 2]);
    expect(faultOf(() => f(0, 1, undefined))).toBe("type b");
  });
  expect(faultOf(() => f(0, spread(new Array(1e6).fill(1))))).toBe("range b");
});

test("the shape of such a signature takes any instance, and hands on the caller's own", () => {
  const retry = shape(fn("retry").option("limit", t.int, { default: 2 }).asWritten());
  const f = fn("f").param("retry", retry).asWritten().wrap(got);
  const empty = new (class Retry {})();
  onEveryTier(() => {
    expect(f(empty)[0]).toBe(empty);
    expect(f(named({ retry: {} }))).toStrictEqual([{ limit: 2 }]);
    expect(faultOf(() => f({ limt: 1 }))).toBe("type retry");
  });
});

test("a former name, a conversion and a derive still have their effect", () => {
  configure({ onDeprecated() {} });
  const renaming = fn("f")
    .option("ms", t.int, { optional: true, formerly: ["delay"] })
    .asWritten();
  const nested = fn("g").param("wait", shape(renaming)).asWritten().wrap(got);
  const direct = renaming.wrap(got);
  const changing = fn("h")
    .param("a", t.convert(t.string, t.int, Number))
    .param("b", t.int, { derive: ({ a }) => a + 1 })
    .asWritten()
    .wrap(got);
  onEveryTier(() => {
    expect(direct({ delay: 1 })).toStrictEqual([{ ms: 1 }]);
    expect(nested({ delay: 1 })).toStrictEqual([{ ms: 1 }]);
    expect(changing("1")).toStrictEqual([1, 2]);
  });
});

test("it keeps the function's length and this, and writes its properties through", () => {
  function plain(_a, _b) {
    return [this, plain.setting];
  }
  plain.setting = 1;
  const f = fn("f").param("a", t.any, { optional: true }).asWritten().wrap(plain);
  f.setting = 2;
  expect([f.length, ...f.call("self")]).toEqual([2, "self", 2]);
});

test("a bad call of an async function rejects", async () => {
  const f = searching.asWritten().wrap(async () => 1);
  await expect(f(1)).rejects.toMatchObject({ code: "type" });
});
