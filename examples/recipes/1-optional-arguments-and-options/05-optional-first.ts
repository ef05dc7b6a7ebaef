// An optional argument first
// A required parameter is served before an optional one. A last `undefined` that is passed on does no harm.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const range = fn("range")
  .param("start", t.int, { default: 0 })
  .param("end", t.int)
  .wrap((start, end) => Array.from({ length: end - start }, (_, index) => start + index));

const countDown = (first: number, second?: number) => range(first, second).reverse();

show(() => range(3)); // => [0, 1, 2]
show(() => range(1, 3)); // => [1, 2]
show(() => countDown(3)); // => [2, 1, 0]
