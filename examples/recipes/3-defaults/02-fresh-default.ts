// A default that is costly or changes
// `derive` runs only when it is needed, and afresh each time.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

let issued = 0;

const ticket = fn("ticket")
  .param("id", t.int, { derive: () => ++issued })
  .implement(({ id }) => id);

show(() => ticket()); // => 1
show(() => ticket(99)); // => 99
show(() => ticket()); // => 2
