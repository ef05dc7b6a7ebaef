import { afterEach, expect, test, vi } from "vitest";
import { createRandom } from "../../test/numbers.ts";
import { builder, fn, fromStrings, named, overload, shape, t, toStandardSchema } from "../index.ts";
import { holds } from "../routes/replay.ts";
import { RouteCache } from "./route-cache.ts";

vi.mock("../routes/replay.ts", { spy: true });
afterEach(() => vi.restoreAllMocks());

const KEYS = [..."abcdefgh"];
const even = t.guard("even", (n) => n % 2 === 0, t.int);
const TYPES = [t.int, t.int, even, t.convert(t.string, t.int, Number)];
const FILLS = [{ default: 0 }, { optional: true, aliases: ["other"] }, { derive: () => 0 }];

function withOptions(start) {
  const settings = (at) => (at < 3 ? FILLS[at] : { optional: true });
  return KEYS.reduce((each, key, at) => each.option(key, TYPES[at % 4], settings(at)), start);
}

/** Objects with any of the keys, in any order. */
function randomObjects(count, keys = KEYS) {
  const random = createRandom(7);
  return Array.from({ length: count }, () => {
    const places = keys.map((key) => [random(), key]).filter(() => random() < 0.5);
    return Object.fromEntries(
      places.sort().map(([, key]) => [key === "b" && random() < 0.5 ? "other" : key, 2]),
    );
  });
}

function countRoutes(calls, call) {
  const objects = randomObjects(5000);
  const remember = vi.spyOn(RouteCache.prototype, "remember");
  for (let turn = 0; turn < calls; turn++) {
    call(objects[turn % objects.length], turn);
    if (turn % 1000 === 0) holds.mockClear();
  }
  return remember.mock.calls.length;
}

test("a million calls with random keys leave one route for each form of call", () => {
  const f = withOptions(fn("f").param("host", t.string)).wrap(() => 0);
  const forms = [
    (names) => f("a", names),
    (names) => f("a", named(names)),
    (names) => f(named({ host: "a", ...names })),
  ];
  expect(countRoutes(1_000_000, (names, turn) => forms[turn % 3](names))).toBe(3);
});

const options = () => withOptions(fn("f"));
const asTexts = (names) => Object.fromEntries(Object.keys(names).map((key) => [key, "2"]));

test.each([
  ["validate", 1, () => toStandardSchema(options())["~standard"].validate],
  [
    "fromStrings",
    1,
    (f = options().implement(() => 0)) =>
      (names) =>
        f(fromStrings(f, asTexts(names))),
  ],
  [
    "a builder",
    1,
    (f = options().implement(() => 0)) =>
      (names) =>
        KEYS.reduce((each, key) => (key in names ? each[key](2) : each), builder(f)).build(),
  ],
  [
    "extras",
    1,
    () =>
      fn("f")
        .option("a", t.int, { optional: true })
        .extras("others", even)
        .wrap(() => 0),
  ],
  [
    "a rule",
    1,
    (
      f = options()
        .option("z", t.int, { optional: true })
        .exclusive("a", "z")
        .wrap(() => 0),
    ) => f,
  ],
  [
    "an overload that its first argument picks",
    1,
    (
      f = overload(
        ...[t.string, t.int].map((type) =>
          withOptions(fn("f").param("id", type)).implement(() => 0),
        ),
      ),
    ) =>
      (names) =>
        f(1, names),
  ],
  // The shape has one. The outer call tells whether the shape holds a `derive` back.
  [
    "a shape",
    3,
    () =>
      fn("outer")
        .param("all", shape(options()))
        .wrap(() => 0),
  ],
])("with %s, they leave %d", (_, count, declare) => {
  const call = declare();
  expect(countRoutes(5000, (names) => call(names))).toBe(count);
});

test("where the keys choose among overloads and never repeat, few routes are tried or recorded", () => {
  const keys = [..."abcdefghijkl"];
  const member = (own) =>
    keys
      .reduce(
        (each, key) => each.option(key, t.int, { optional: true }),
        fn("f").option(own, t.int),
      )
      .option("other", t.int, { optional: true });
  const f = overload(
    member("x").implement(() => 0),
    member("y").implement(() => 1),
  );
  const objects = randomObjects(20_000, keys);
  const remember = vi.spyOn(RouteCache.prototype, "remember");
  holds.mockClear();
  for (const names of objects) f({ ...names, y: 1 });
  expect(holds.mock.calls.length / objects.length).toBeLessThan(3);
  expect(remember.mock.calls.length / objects.length).toBeLessThan(0.01);
});
