// A model in strict mode sends null for what it leaves out.

import { named, toStandardSchema } from "@variadic/core";
import { tool } from "ai";
import { book } from "./book.ts";

export const bookTool = tool({
  strict: true,
  inputSchema: toStandardSchema(book, { strict: true }),
  execute: (args) => book(named(args)),
});
