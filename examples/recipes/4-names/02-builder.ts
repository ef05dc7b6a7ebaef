// A builder
// Every function has a builder. `build()` does not compile while a required parameter is unset.

import { builder, fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const student = fn("student")
  .param("name", t.string)
  .param("age", t.int, { optional: true })
  .implement((args) => args);

show(() => builder(student).name("Ada").age(16).build()); // => { name: "Ada", age: 16 }
// @ts-expect-error
show(() => builder(student).age(16).build()); // throws missing
