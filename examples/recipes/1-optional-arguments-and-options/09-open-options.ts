// Open-ended options that still catch typos
// Only the names that match `keys` reach the extras.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const crawl = fn("crawl")
  .param("url", t.string)
  .option("followLinks", t.boolean, { default: false })
  .extras("headers", t.string, { keys: /^x-/ })
  .implement(({ headers }) => headers);

show(() => crawl("/", { followLinks: true, "x-trace": "on" })); // => { "x-trace": "on" }
show(() => crawl("/", { folowLinks: true })); // throws unknown
