import { expect, test } from "vitest";
import { faultOf, onEveryTier } from "../../test/calls.ts";
import { bind, builder, fn, named, overload, partial, ResultError, spread, t } from "../index.ts";

const list = (...args) => args;
const optional = { optional: true };

const resize = fn("resize")
  .param("width", t.int)
  .option("fit", t.string, optional)
  .param("height", t.int, optional)
  .option("dpi", t.int, { default: 72 })
  .wrap(list);

test("the function gets the parameters in order, and then the options", () => {
  expect(resize(1, named({ fit: "cover" }))).toStrictEqual([
    1,
    undefined,
    { fit: "cover", dpi: 72 },
  ]);
  expect(resize(named({ height: 2, width: 1 }))).toStrictEqual([1, 2, { dpi: 72 }]);
  expect(faultOf(() => resize("1"))).toBe("type width");
  expect([resize.name, resize.length]).toEqual(["resize", 1]);
});

test("an absent parameter is not passed where nothing follows it", () => {
  const f = fn("f")
    .param("a", t.int, optional)
    .param("b", t.int, optional)
    .rest("r", t.any)
    .wrap(list);
  expect(f()).toStrictEqual([]);
  expect(f(1)).toStrictEqual([1]);
  expect(f(named({ b: 2 }))).toStrictEqual([undefined, 2]);
  expect(f(named({ r: [undefined] }))).toStrictEqual([undefined, undefined, undefined]);
});

test("a rest is spread in its place, and extras join the options", () => {
  const f = fn("f")
    .rest("pairs", t.group(t.string, t.int))
    .param("last", t.boolean)
    .extras("others", t.int)
    .wrap(list);
  expect(f("a", 1, "b", 2, true, { x: 3 })).toStrictEqual([["a", 1], ["b", 2], true, { x: 3 }]);
  const [, options] = f(true, JSON.parse('{ "__proto__": 1 }'));
  expect(Object.entries(options)).toEqual([["__proto__", 1]]);
});

test("it passes on this, and works with every helper", () => {
  const self = fn("self").wrap(function () {
    return this;
  });
  expect(self.call("me")).toBe("me");
  expect(overload(self, resize)(1)).toEqual([1, undefined, { dpi: 72 }]);
  expect(partial(resize, { width: 5 })(6)).toEqual([5, 6, { dpi: 72 }]);
  expect(builder(resize).dpi(1).width(2).build()).toEqual([2, undefined, { dpi: 1 }]);
  expect(bind(resize, [1]).width).toBe(1);
  expect(() => fn("f").returns(t.int).wrap(list)()).toThrow(ResultError);
  expect(() => fn("f").wrap(1)).toThrow("f: the body must be a function, got 1");
});

test("a rest too long for the stack is a range error, and the function's own passes", () => {
  const values = fn("f").rest("values", t.int);
  const many = (count) => spread(new Int32Array(count));
  expect(values.wrap(list)(many(10_000))).toHaveLength(10_000);
  expect(faultOf(() => values.wrap(list)(many(2_000_000)))).toBe("range values");
  expect(() => values.wrap(list)(many(2_000_000))).toThrow("pass fewer");
  const own = new RangeError("mine");
  const failing = values.wrap(() => {
    throw own;
  });
  for (const count of [1, 10_000]) expect(() => failing(many(count))).toThrow(own);
});

test.each([
  ["its own call and apply", (f) => Object.assign(f, { call: () => "call", apply: () => "apply" })],
  ["a Proxy that answers for every property", (f) => new Proxy(f, { get: () => () => "property" })],
  ["no prototype", (f) => Object.setPrototypeOf(f, null)],
])("a function with %s is what runs", (_, disguise) => {
  const signature = fn("f").rest("ids", t.int);
  const own = () =>
    disguise(function () {
      return this.name;
    });
  const object = { name: "own", wrapped: signature.wrap(own()), body: signature.implement(own()) };
  onEveryTier(() => {
    const results = [object.wrapped(1), object.wrapped([1, 2]), object.body(1)];
    expect(results).toEqual(["own", "own", "own"]);
  });
});
