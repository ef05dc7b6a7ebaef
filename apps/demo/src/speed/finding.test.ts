import { expect, test } from "vitest";
import { findingOf } from "./finding.ts";

test("the sentence follows the figures, whoever wins", () => {
  const calls = Object.entries({ variadic: 21, hand: 20, zod: 260 }).map(([id, nanoseconds]) => ({
    id,
    nanoseconds,
  }));
  const sums = [
    { id: "wasm", size: 1e6, nanoseconds: 3, isExact: true },
    { id: "loop", size: 1e6, nanoseconds: 2, isExact: false },
  ];
  expect(findingOf(calls, sums)).toBe(
    "In this browser, a call that Variadic checks was about as fast as checks by hand and 12 times faster than compiled zod, and its exact sum of 1,000,000 values was 1.5 times slower than a plain loop, whose answer was inexact.",
  );
});
