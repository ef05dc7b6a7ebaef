// Every fault of a request
// A call throws its first fault. `toStandardSchema` lists them all, in words for the person who sent them.

import { fn, t, toStandardSchema } from "@variadic/core";
import { show } from "../../show.ts";

const order = fn("order")
  .param("item", t.string)
  .option("count", t.int, { default: 1 })
  .wrap((item, { count }) => `${count} ${item}`);

const { validate } = toStandardSchema(order)["~standard"];
const faults = (body: unknown) =>
  validate(body).issues?.map(({ path, message }) => `${String(path[0])} ${message}`);

show(() => validate({ item: "tea" })); // => { value: { item: "tea" } }
show(() => faults({ item: 7, count: 0.5 })); // => ["item must be a string", "count must be a whole number"]
