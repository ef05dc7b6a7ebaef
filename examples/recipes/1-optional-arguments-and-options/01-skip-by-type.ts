// Optional arguments that are told apart by type
// With `skipByType`, an optional parameter passes on an argument that it refuses. A callback is typed wherever it lands.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const listen = fn("listen")
  .skipByType()
  .param("port", t.int, { default: 80 })
  .param("host", t.string, { default: "localhost" })
  .param("ready", t.funcOf<(address: string) => string>(), { optional: true })
  .wrap((port, host, ready = String) => ready(`${host}:${port}`));

show(() => listen(3000, "db")); // => "db:3000"
show(() => listen("db")); // => "db:80"
show(() => listen(3000, (address) => address.toUpperCase())); // => "LOCALHOST:3000"
// @ts-expect-error
show(() => listen(true)); // throws type
