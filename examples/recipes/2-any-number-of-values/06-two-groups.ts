// Two variadic groups
// Rests of different types each take their run. For two of one type, use arrays or a builder.

import { builder, fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const tag = fn("tag")
  .rest("labels", t.string)
  .rest("ids", t.int)
  .implement((args) => args);

const mail = fn("mail")
  .param("to", t.array(t.string))
  .param("cc", t.array(t.string), { default: [] })
  .implement((args) => args);

show(() => tag("a", "b", 1, 2)); // => { labels: ["a", "b"], ids: [1, 2] }
show(() => mail(["a"], ["b"])); // => { to: ["a"], cc: ["b"] }
show(() => builder(mail).cc(["b"]).to(["a"]).build()); // => { to: ["a"], cc: ["b"] }
