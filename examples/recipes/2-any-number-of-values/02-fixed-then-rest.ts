// Fixed parameters, then a rest
// The parameters take the first arguments, and the rest takes what is left.

import { fn, mean, t } from "@variadic/core";
import { show } from "../../show.ts";

const join = fn("join")
  .param("separator", t.string)
  .rest("parts", t.string)
  .implement(({ separator, parts }) => parts.join(separator));

const report = fn("report")
  .param("name", t.string)
  .rest("scores", t.number)
  .implement(({ name, scores }) => `${name}: ${mean(scores, { default: "no scores" })}`);

show(() => join("-", "a", "b")); // => "a-b"
show(() => report("Ada", 90, 80)); // => "Ada: 85"
show(() => report("Ada")); // => "Ada: no scores"
