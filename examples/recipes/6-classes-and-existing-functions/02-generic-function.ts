// A generic function with an argument left out
// `wrap` keeps the type parameters for the function's own signature only. Write the shorter form out, and put it in front.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

function repeat<Item>(count: number, make: () => Item): Item[] {
  return Array.from({ length: count }, () => make());
}

const checked = fn("times")
  .param("count", t.int, { default: 2 })
  .param("make", t.funcOf<() => unknown>())
  .wrap(repeat);

const times = checked as (<Item>(make: () => Item) => Item[]) & typeof checked;

show(() => times(3, () => 1.5).map((value) => value.toFixed())); // => ["2", "2", "2"]
show(() => times(() => "a").map((text) => text.toUpperCase())); // => ["A", "A"]
