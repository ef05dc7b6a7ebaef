// A tagged template
// With `unpack: false`, a lone array is one value, and is not taken for the whole rest.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const sql = fn("sql")
  .param("texts", t.array(t.string))
  .rest("values", t.union(t.string, t.number), { unpack: false })
  .implement(({ texts, values }) => [texts.join("?"), values]);

show(() => sql`id = ${7}`); // => ["id = ?", [7]]
// @ts-expect-error
show(() => sql`id = ${[7, 8]}`); // throws type
