import { expect, test, vi } from "vitest";
import { errorOf } from "../../../test/calls.ts";
import { sum } from "../../index.ts";
import { copyUnboxed } from "./copy-array.ts";

vi.mock("./copy-array.ts", { spy: true });

const parsed = (item) => JSON.parse(`[${Array(1000).fill(item)}]`);

test.each([
  ["doubles", parsed(0.5), true],
  ["integers", parsed(1), true],
  ["filled", new Array(1000).fill(0.5), true],
  ["boxed", Object.assign(parsed("null"), parsed(0.5)), false],
  ["frozen", Object.freeze(parsed(0.5)), false],
  ["subclassed", class extends Array {}.from(parsed(0.5)), false],
])("only arrays of unboxed numbers reach the fastest loop: %s", (_, array, isFast) => {
  copyUnboxed.mockClear();
  expect(sum(array)).toBe(1000 * array[0]);
  expect(copyUnboxed.mock.calls.length > 0).toBe(isFast);
});

test("a hole is found wherever it stands in a step of that loop", () => {
  for (let place = 984; place < 1000; place++) {
    const array = parsed(0.5);
    delete array[place];
    expect(errorOf(() => sum(array)).message).toContain(`at index ${place} `);
    expect(sum(array, { skipMissing: true })).toBe(499.5);
  }
});
