import { expect, test } from "vitest";
import { faultOf } from "../../../test/calls.ts";
import { valuesOf } from "../../../test/numbers.ts";
import { histogram, max, median, pin, sum, summary } from "../../index.ts";

test.each([3, 100_000])("a pin of %d values is a copy that nothing changes", (length) => {
  const values = Float64Array.from(valuesOf("uniform", length, 1));
  const original = [...values];
  const pinned = pin(values);
  values.fill(0);
  for (const f of [median, histogram, summary]) {
    expect([f(pinned), f(1, pinned), f(pinned, { skipMissing: true })]).toEqual([
      f(original),
      f(1, original),
      f(original),
    ]);
  }
  expect([pinned.length, [...pinned], Object.isFrozen(pinned)]).toEqual([length, original, true]);
  expect(Reflect.ownKeys(pinned).some((key) => ArrayBuffer.isView(pinned[key]))).toBe(false);
});

test("a pin takes every input form, and may be empty", () => {
  const gaps = new Float64Array(200_000).fill(NaN).fill(1, 100_000);
  expect(pin(gaps, { skipMissing: true }).length).toBe(100_000);
  expect(sum(pin(gaps.subarray(100_000).values(), pin(2)))).toBe(100_002);
  expect([faultOf(() => pin([null])), faultOf(() => max(pin()))]).toEqual([
    "type values",
    "empty values",
  ]);
});
