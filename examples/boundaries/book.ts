// One function, which the other files here offer at each boundary.

import { fn, t } from "@variadic/core";
import { z } from "zod";

const isFree = async (room: string) => room !== "attic";

export const book = fn("book")
  .doc("Books a room")
  .async()
  .param("room", t.guard("a free room", isFree, t.string), { doc: "The room's name" })
  .param("guest", z.object({ name: z.string(), email: z.email().optional() }))
  .option("nights", t.int, { default: 1 })
  .implement(({ room, guest, nights }) => `${guest.name} has the ${room} for ${nights}`);
