// A call from a map of strings
// `fromStrings` matches keys in any spelling, and parses each value by its parameter's type.

import { fn, fromStrings, t } from "@variadic/core";
import { show } from "../../show.ts";

const pool = fn("pool")
  .param("jndiName", t.string)
  .option("maxPoolSize", t.int, { default: 8 })
  .option("failAllConnections", t.boolean, { default: false })
  .extras("properties", t.string)
  .implement((args) => args);

const settings = {
  "jndi-name": "jdbc/main",
  "max-pool-size": "32",
  "fail-all-connections": "yes",
  user: "app",
};

show(() => pool(fromStrings(pool, settings))); // => { jndiName: "jdbc/main", maxPoolSize: 32, failAllConnections: true, properties: { user: "app" } }
show(() => pool(fromStrings(pool, { ...settings, "max-pool-size": "many" }))); // throws type
