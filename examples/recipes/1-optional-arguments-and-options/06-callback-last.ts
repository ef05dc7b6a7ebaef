// A callback last
// A required parameter after an optional one takes the last argument.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const repeat = fn("repeat")
  .param("text", t.string)
  .param("times", t.int, { default: 2 })
  .param("callback", t.funcOf<(...texts: string[]) => string>())
  .implement(({ text, times, callback }) => callback(...new Array<string>(times).fill(text)));

const concat = fn("concat")
  .rest("texts", t.string)
  .implement(({ texts }) => texts.join(""));

show(() => repeat("x", (first, second) => `${first} and ${second}`)); // => "x and x"
show(() => repeat("x", 10, concat)); // => "xxxxxxxxxx"
