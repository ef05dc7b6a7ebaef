import { McpServer } from "@modelcontextprotocol/server";
import { named, toStandardSchema } from "@variadic/core";
import { book } from "./book.ts";

export const server = new McpServer({ name: "hotel", version: "1.0.0" });

server.registerTool("book", { inputSchema: toStandardSchema(book) }, async (args) => ({
  content: [{ type: "text", text: await book(named(args)) }],
}));
