// Flags that exclude or need each other
// `exclusive` and `requires` look at what the caller gave.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const open = fn("open")
  .param("path", t.string)
  .option("append", t.boolean, { default: false })
  .option("truncate", t.boolean, { default: false })
  .exclusive("append", "truncate")
  .implement(({ append }) => (append ? "a" : "w"));

const download = fn("download")
  .param("url", t.string)
  .option("proxyUser", t.string, { optional: true })
  .option("proxyPassword", t.string, { optional: true })
  .requires("proxyPassword", "proxyUser")
  .implement(({ url }) => url);

show(() => open("log.txt", { append: true })); // => "a"
show(() => open("log.txt", { append: true, truncate: true })); // throws conflict
show(() => download("/data", { proxyPassword: "secret" })); // throws conflict
