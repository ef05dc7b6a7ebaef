// Twenty constructors become one
// `wrap` of a class gives a class. Its callers see the constructor's own names, and can extend it.

import { fn, named, t } from "@variadic/core";
import { show } from "../../show.ts";

class PlainGuitar {
  constructor(
    readonly maker: string,
    readonly strings: number,
    readonly build: { topWood?: string; nutWidth: number },
  ) {}
}

const Guitar = fn("Guitar")
  .param("maker", t.string)
  .param("strings", t.limit(t.int, { min: 4, max: 12 }), { default: 6 })
  .option("topWood", t.string, { optional: true })
  .option("nutWidth", t.number, { default: 1.6875 })
  .wrap(PlainGuitar);

show(() => new Guitar("Acme").build.nutWidth); // => 1.6875
show(() => new Guitar("Acme", { topWood: "spruce" }).build.topWood); // => "spruce"
show(() => new Guitar(named({ strings: 12, maker: "Acme" })) instanceof PlainGuitar); // => true
show(() => new Guitar("Acme", 2)); // throws range
