// In version 1 of the MCP SDK, `registerTool` takes only zod. The plain `Server` takes a JSON Schema.

import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { CallToolRequestSchema, ListToolsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { named, toJSONSchema, toStandardSchema } from "@variadic/core";
import { book } from "./book.ts";

export const server = new Server(
  { name: "hotel", version: "1.0.0" },
  { capabilities: { tools: {} } },
);

const { validate } = toStandardSchema(book)["~standard"];

server.setRequestHandler(ListToolsRequestSchema, () => ({
  tools: [{ name: "book", inputSchema: toJSONSchema(book) }],
}));

server.setRequestHandler(CallToolRequestSchema, async ({ params }) => {
  const result = await validate(params.arguments);
  const text = result.issues ? JSON.stringify(result.issues) : await book(named(result.value));
  return { isError: !!result.issues, content: [{ type: "text", text }] };
});
