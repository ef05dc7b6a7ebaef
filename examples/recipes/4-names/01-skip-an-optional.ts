// Skipping one of two optionals
// Name the later one, or pass `undefined` for the earlier. With `nullIsAbsent`, `null` serves too.

import { fn, named, t } from "@variadic/core";
import { show } from "../../show.ts";

const f = fn("f")
  .param("a", t.string)
  .param("b", t.int, { default: 0, nullIsAbsent: true })
  .param("c", t.int, { default: 0 })
  .implement(({ a, b, c }) => [a, b, c]);

show(() => f("a", named({ c: 2 }))); // => ["a", 0, 2]
show(() => f("a", undefined, 2)); // => ["a", 0, 2]
show(() => f("a", null, 2)); // => ["a", 0, 2]
