// Limits on a number or a text
// A value of the right type that breaks a limit is a `range` error. The limits are in the JSON Schema too.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const invite = fn("invite")
  .param("handle", t.limit(t.string, { minLength: 2, pattern: /^[a-z]+$/ }))
  .param("days", t.limit(t.int, { min: 1, max: 30 }), { default: 7 })
  .wrap((handle, days) => `${handle}: ${days} days`);

show(() => invite("ada")); // => "ada: 7 days"
show(() => invite("ada", 90)); // throws range
show(() => invite("Ada!")); // throws range
