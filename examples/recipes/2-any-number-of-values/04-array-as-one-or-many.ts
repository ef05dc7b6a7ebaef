// An array as one value, or as many
// Where the rest's type accepts an array, the array is one value. `spread` always unpacks.

import { fn, spread, t } from "@variadic/core";
import { show } from "../../show.ts";

const log = fn("log")
  .rest("items", t.any)
  .implement(({ items }) => items.length);

show(() => log(["a", "b"])); // => 1
show(() => log(spread(["a", "b"]))); // => 2
