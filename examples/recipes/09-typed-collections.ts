// Typed collections
// A type parameter does not exist at run time, so a generic function states its type once, with `as`.

import { fn, t } from "@variadic/core";
import { show } from "../show.ts";

const listOf = fn("listOf")
  .rest("items", t.any)
  .implement(({ items }) => items) as <Item>(...items: Item[]) => Item[];

const mergeLists = fn("mergeLists")
  .rest("lists", t.array(t.any))
  .implement(({ lists }) => lists.flat()) as <Item>(...lists: Item[][]) => Item[];

// The body's array is its own, so changing it leaves the caller's alone.
const sorted = fn("sorted")
  .rest("words", t.string)
  .implement(({ words }) => words.sort());

const words = ["b", "a"];

show(() => listOf(1, 2).map((n) => n.toFixed(1))); // => ["1.0", "2.0"]
show(() => mergeLists(["a"], words).map((word) => word.toUpperCase())); // => ["A", "B", "A"]
show(() => [sorted(words), words]); // => [["a", "b"], ["b", "a"]]
