// At least one value
// `min` refuses an empty list, and a guard keeps anything but an identifier out of the SQL.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const identifier = t.guard("identifier", (text) => /^[A-Za-z_]\w*$/.test(text), t.string);

const inClause = fn("inClause")
  .param("column", identifier)
  .rest("values", t.union(t.string, t.number), { min: 1 })
  .implement(({ column, values }) => ({
    sql: `${column} IN (${values.map(() => "?").join(", ")})`,
    values,
  }));

show(() => inClause("id", 1, 2, 3)); // => { sql: "id IN (?, ?, ?)", values: [1, 2, 3] }
// @ts-expect-error
show(() => inClause("id")); // throws missing
show(() => inClause("id; DROP TABLE users", 1)); // throws type
