import { expect, test } from "vitest";
import { axisTicks } from "./ticks.ts";

test.each([
  [0, 55.9, 400, ["0", "10", "20", "30", "40", "50"]],
  [1880, 2023, 120, ["1900", "2000"]],
  [0, 2.4e6, 400, ["0", "500K", "1M", "1.5M", "2M"]],
  [1_700_000_001, 1_700_000_005, 240, ["1700000002", "1700000004"]],
  [1e15, 1e15 + 4, 240, ["1E15"]],
  [-1e308, 1e308, 240, ["0"]],
])("from %d to %d in %d pixels", (from, to, width, labels) => {
  expect([...axisTicks(from, to, width).values()]).toEqual(labels);
});
