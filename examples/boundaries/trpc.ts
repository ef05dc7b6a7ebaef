import { initTRPC } from "@trpc/server";
import { named, toStandardSchema } from "@variadic/core";
import { book } from "./book.ts";

const { router, procedure } = initTRPC.create();

export const hotel = router({
  book: procedure.input(toStandardSchema(book)).mutation(({ input }) => book(named(input))),
});
