// Rename or retire an option
// A call with a former or a deprecated name still works, and warns once.

import { configure, fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const warnings: string[] = [];
configure({ onDeprecated: ({ parameter }) => warnings.push(parameter) });

const ping = fn("ping")
  .option("timeoutMs", t.int, { default: 500, formerly: ["timeout"] })
  .option("verbose", t.boolean, { optional: true, deprecated: "Use a logger." })
  .wrap(({ timeoutMs }) => timeoutMs);

show(() => ping({ timeout: 50 })); // => 50
show(() => ping({ verbose: true })); // => 500
show(() => warnings); // => ["timeoutMs", "verbose"]
