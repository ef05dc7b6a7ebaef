import { expect, test } from "vitest";
import { timeTurns } from "./timing.ts";

test.each([
  ["a fine clock", 0.001, 0],
  ["a pause in the first turn", 0.1, 90],
  ["Firefox's clock", 1, 0],
  ["a clock that resists fingerprinting", 100, 90],
])("a turn of 500 ns is measured with %s", (_, grain, pause) => {
  let [time, due] = [0.3, pause];
  const turn = () => {
    time += 0.0005 + due;
    due = 0;
    return true;
  };
  const now = () => {
    time += 0.0001;
    return grain * Math.floor(time / grain);
  };
  const [nanoseconds, wasRight] = timeTurns(turn, now);
  expect([Math.abs(nanoseconds / 500 - 1) < 0.05, wasRight]).toEqual([true, true]);
});
