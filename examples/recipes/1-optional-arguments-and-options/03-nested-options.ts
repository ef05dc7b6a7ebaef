// Nested options, and a shorthand for them
// Shapes nest, each with its own defaults. With `t.convert`, a number can stand for a whole object.

import { fn, shape, t } from "@variadic/core";
import { show } from "../../show.ts";

const retry = shape(
  fn("retry").option("limit", t.int, { default: 2 }).option("delay", t.int, { default: 300 }),
);
const retryOrLimit = t.convert(t.int, retry, (limit) => ({ limit }));
const headers = shape(fn("headers").extras("all", t.string));

const get = fn("get")
  .param("url", t.string)
  .option("retry", retryOrLimit, { default: {} })
  .option("headers", headers, { default: {} })
  .wrap((_url, options) => options);

show(() => get("/").retry); // => { limit: 2, delay: 300 }
show(() => get("/", { retry: { delay: 0 } }).retry); // => { limit: 2, delay: 0 }
show(() => get("/", { retry: 5 }).retry); // => { limit: 5, delay: 300 }
// @ts-expect-error
show(() => get("/", { headers: { accept: 1 } })); // throws type
