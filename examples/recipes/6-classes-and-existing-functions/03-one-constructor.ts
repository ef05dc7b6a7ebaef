// Twenty constructors become one
// `bind` and `PlainArgsOf` give a constructor or a method a signature.

import { bind, fn, type PlainArgsOf, type RecordOf, t } from "@variadic/core";
import { show } from "../../show.ts";

const guitar = fn("Guitar")
  .param("maker", t.string)
  .param("model", t.string)
  .rest("features", t.string)
  .option("topWood", t.string, { optional: true })
  .option("backWood", t.string, { optional: true })
  .option("inlays", t.string, { optional: true })
  .option("nutWidth", t.number, { default: 1.6875 });

class Guitar {
  readonly spec: RecordOf<typeof guitar>;

  constructor(...args: PlainArgsOf<typeof guitar>) {
    this.spec = bind(guitar, args);
  }
}

show(() => new Guitar("Acme", "D-1").spec.nutWidth); // => 1.6875
show(() => new Guitar("Acme", "D-1", { topWood: "spruce" }).spec.topWood); // => "spruce"
show(() => new Guitar("Acme", "D-1", "cutaway", "pickup").spec.features); // => ["cutaway", "pickup"]
