// Settings from an environment that holds other variables too.

import { fn, fromStrings, t } from "@variadic/core";

const settings = fn("settings")
  .option("databaseUrl", t.string, { secret: true })
  .option("port", t.int, { default: 3000 })
  .option("allowedHosts", t.array(t.string), { default: [] })
  .implement((record) => record);

/** With a prefix, the other variables are passed over, and a misspelt `APP_PROT` is still an error. */
export function readPrefixed(environment = process.env) {
  return settings(fromStrings(settings, environment, { prefix: "APP_", separator: "," }));
}

/** Without one, as for a host that sets `PORT`, every unknown variable has to be ignored. */
export function readUnprefixed(environment = process.env) {
  return settings(fromStrings(settings, environment, { unknown: "ignore", separator: "," }));
}
