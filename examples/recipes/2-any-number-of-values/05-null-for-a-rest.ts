// null for a rest
// `null` is one element where the type allows it, and an error where it does not.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const lenient = fn("lenient")
  .rest("names", t.nullable(t.string))
  .implement(({ names }) => names);

const strict = fn("strict")
  .rest("names", t.string)
  .implement(({ names }) => names);

show(() => lenient(null)); // => [null]
// @ts-expect-error
show(() => strict(null)); // throws type
