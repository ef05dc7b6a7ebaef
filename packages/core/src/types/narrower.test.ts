import { expect, test } from "vitest";
import { t } from "../index.ts";
import { isAsNarrow } from "./narrower.ts";

test.each([
  [t.literal("a"), t.string],
  [t.literal(1, 2), t.int],
  [t.int, t.number],
  [t.instance(RangeError), t.instance(Error)],
  [t.instance(Error), t.object],
  [t.string, t.nullable(t.string)],
  [t.union(t.int, t.string), t.union(t.string, t.number)],
  [t.guard("even", () => true, t.int), t.int],
  [t.guard("any guard", () => true), t.any],
  [t.array(t.int), t.array(t.number)],
  [t.array(t.any), t.object],
  [t.object, t.any],
])("pair %# is strictly ordered", (narrow, wide) => {
  expect([isAsNarrow(narrow, wide), isAsNarrow(wide, narrow)]).toEqual([true, false]);
});

test("unrelated types have no order", () => {
  expect(isAsNarrow(t.literal(1.5), t.int)).toBe(false);
  expect(
    isAsNarrow(
      t.guard("a", () => true, t.int),
      t.guard("b", () => true, t.int),
    ),
  ).toBe(false);
});
