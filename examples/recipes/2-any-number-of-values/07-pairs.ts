// Pairs
// A rest of `t.group` reads its arguments a few at a time.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const mapOf = fn("mapOf")
  .rest("entries", t.group(t.string, t.int))
  .implement(({ entries }) => new Map(entries));

show(() => mapOf("a", 1, "b", 2)); // => new Map([["a", 1], ["b", 2]])
// @ts-expect-error
show(() => mapOf("a", 1, "b")); // throws missing
