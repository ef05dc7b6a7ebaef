// Tuples, records, Sets, Maps and dates
// Each is checked to its last member, and the body gets the caller's own value. `t.fields` is an interface.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const plot = fn("plot")
  .param("at", t.fields({ x: t.number, y: t.number }))
  .option("size", t.tuple(t.int, t.int), { default: [4, 3] })
  .option("labels", t.record(t.string), { optional: true })
  .option("tags", t.set(t.string), { optional: true })
  .option("weights", t.map(t.string, t.number), { optional: true })
  .option("since", t.date, { optional: true })
  .wrap((at, { size, tags }) => [at.x * size[0], tags?.size ?? 0]);

show(() => plot({ x: 2, y: 1 }, { tags: new Set(["new"]) })); // => [8, 1]
show(() => plot({ x: 2, y: 1 }, { size: [4, 0.5] })); // throws type
show(() => plot({ x: 2, y: 1 }, { since: new Date("soon") })); // throws type
