// Typed collections
// `wrap` keeps a generic function generic.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const listOf = fn("listOf")
  .rest("items", t.any)
  .wrap(<Item>(...items: Item[]) => items);

const mergeLists = fn("mergeLists")
  .rest("lists", t.array(t.any))
  .wrap(<Item>(...lists: Item[][]) => lists.flat());

// The body's array is its own, so changing it leaves the caller's alone.
const sorted = fn("sorted")
  .rest("words", t.string)
  .implement(({ words }) => words.sort());

const words = ["b", "a"];

show(() => listOf(1, 2).map((n) => n.toFixed(1))); // => ["1.0", "2.0"]
show(() => mergeLists(["a"], words).map((word) => word.toUpperCase())); // => ["A", "B", "A"]
show(() => [sorted(words), words]); // => [["a", "b"], ["b", "a"]]
