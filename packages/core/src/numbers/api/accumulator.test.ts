import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, faultOf } from "../../../test/calls.ts";
import saved from "../../../test/fixtures/accumulator-v1.json";
import { BLOCK, recipes, valuesOf } from "../../../test/numbers.ts";
import { accumulator, summary } from "../../index.ts";

const throughJSON = (value) => JSON.parse(JSON.stringify(value));

test("however the data is split, saved and merged, the summary holds", () => {
  const property = fc.property(recipes, fc.array(fc.nat(), { maxLength: 5 }), (recipe, cuts) => {
    const values = valuesOf(...recipe);
    const edges = [
      0,
      ...cuts.map((cut) => cut % values.length).sort((a, b) => a - b),
      values.length,
    ];
    let total = accumulator();
    edges.slice(1).forEach((end, index) => {
      const part = values.slice(edges[index], end);
      if (index % 3 === 0) for (const value of part) total.add(value);
      else if (index % 3 === 1) total = accumulator().add(part).merge(total);
      else total = accumulator(throughJSON(total)).merge(throughJSON(accumulator().add(part)));
    });
    const { variance, stddev, ...exact } = summary(values);
    const actual = total.summary();
    expect(actual).toMatchObject(exact);
    for (const [ours, expected] of [
      [actual.variance, variance],
      [actual.stddev, stddev],
    ]) {
      expect(
        Object.is(ours, expected) || Math.abs(ours - expected) <= 2e-15 * expected + 5e-324,
      ).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 200 });
});

test.each(saved)("a saved version 1 state of $values opens whole", ({ values, state }) => {
  const numbers = values.map(Number);
  expect(accumulator(state).summary({ default: null })).toEqual(
    summary(numbers, { default: null }),
  );
  expect(accumulator(state).toJSON()).toEqual(state);
});

test("any damaged field is refused, and the accumulator stays as it was", () => {
  const total = accumulator().add(1, 2, 4);
  const state = total.toJSON();
  for (const [field, value] of Object.entries(state)) {
    const changed =
      typeof value === "number"
        ? value - 1
        : value.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + 1) % 10);
    for (const damage of [undefined, null, "text", [value], changed]) {
      expect(errorOf(() => total.merge({ ...state, [field]: damage })).message).toContain(
        "is damaged",
      );
    }
  }
  expect(errorOf(() => accumulator({ ...state, version: 2 })).message).toContain(
    "version 2, newer",
  );
  expect(errorOf(() => accumulator(JSON.stringify(state))).message).toContain("JSON.parse");
  expect(faultOf(() => accumulator(null))).toBe("type state");
  expect(total.toJSON()).toEqual(state);
});

test("an add that fails half way changes nothing", () => {
  const total = accumulator().add(5);
  function* failing() {
    yield* new Float64Array(2 * BLOCK);
    throw new Error("the stream broke");
  }
  expect(() => total.add(1, failing())).toThrow("the stream broke");
  expect(faultOf(() => total.add(new Float64Array(2 * BLOCK), [null]))).toBe("type values");
  expect(total.summary()).toMatchObject({ count: 1, sum: 5 });
});

test("it can skip missing values and merge itself, and is empty at first", () => {
  const total = accumulator();
  expect(faultOf(() => total.summary())).toBe("empty");
  expect(total.add([1, null], { skipMissing: true }).merge(total).summary()).toMatchObject({
    count: 2,
    sum: 2,
  });
});

test("it works behind a Proxy, as in a reactive store", () => {
  const watched = new Proxy(accumulator(), {});
  expect(watched.add(1).add([2, 3]).summary()).toMatchObject({ count: 3, sum: 6 });
});
