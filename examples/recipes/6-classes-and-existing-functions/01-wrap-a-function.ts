// Wrap an existing function
// The function stays as it is. Its own defaults still apply, and its callers still see its names and docs.

import { fn, named, t } from "@variadic/core";
import { show } from "../../show.ts";

/** Scales an image. */
function resize(width: number, height = width, { fit = "cover" as "cover" | "contain" } = {}) {
  return `${width}x${height} ${fit}`;
}

const checkedResize = fn("resize")
  .param("width", t.int)
  .param("height", t.int, { optional: true })
  .option("fit", t.literal("cover", "contain"), { optional: true })
  .wrap(resize);

show(() => checkedResize(640)); // => "640x640 cover"
show(() => checkedResize(640, named({ fit: "contain" }))); // => "640x640 contain"
show(() => checkedResize(named({ height: 480, width: 640 }))); // => "640x480 cover"
show(() => checkedResize(0.5)); // throws type
