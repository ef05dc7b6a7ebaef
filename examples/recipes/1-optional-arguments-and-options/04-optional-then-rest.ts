// An optional argument, then any number more
// What the optional parameter refuses starts the rest, as in a router's `use`.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const use = fn("use")
  .skipByType()
  .param("path", t.string, { default: "/" })
  .rest("handlers", t.funcOf<(path: string) => string>(), { min: 1 })
  .wrap((path, ...handlers) => handlers.map((handler) => handler(path)));

show(() => use((path) => `${path}index`)); // => ["/index"]
show(() => use("/a b", String, encodeURI)); // => ["/a b", "/a%20b"]
// @ts-expect-error
show(() => use("/a")); // throws missing
