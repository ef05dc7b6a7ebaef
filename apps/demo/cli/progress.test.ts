import { expect, test } from "vitest";
import { progressOn } from "./progress.ts";

function written(isTTY, millisecondsAStep) {
  const texts = [];
  let time = 0;
  const show = progressOn({ isTTY, write: (text) => texts.push(text) }, () => time);
  for (const share of [0.25, 0.3, 0.5, 1]) {
    time += millisecondsAStep;
    show(share);
  }
  return texts;
}

test("a short read shows nothing", () => expect(written(true, 10)).toEqual([]));

test("a terminal's line is rewritten, and cleared at the end", () =>
  expect(written(true, 300)).toEqual(["Reading… 30% \r", "Reading… 50% \r", "\x1b[K"]));

test("a log gets a few plain lines", () =>
  expect(written(false, 600)).toEqual(["Reading… 20%\n", "Reading… 40%\n"]));
