// A check that has to wait
// With `.async()`, guards may give promises. The call waits for them, and a bad call rejects.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const isFree = async (room: string) => room !== "attic";

const book = fn("book")
  .async()
  .param("room", t.guard("a free room", isFree, t.string))
  .option("nights", t.int, { default: 1 })
  .wrap((room, { nights }) => `${room} for ${nights}`);

await show(() => book("loft", { nights: 2 })); // => "loft for 2"
await show(() => book("attic")); // throws type
