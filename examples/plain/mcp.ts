// The tool's schema, with its docs, limits and defaults, comes from the function's own signature.

import { McpServer } from "@modelcontextprotocol/server";
import { named, signatureOf, toStandardSchema } from "@variadic/core";
import { search } from "./library.generated.ts";

export const server = new McpServer({ name: "library", version: "1.0.0" });

server.registerTool(
  "search",
  { description: signatureOf(search).doc, inputSchema: toStandardSchema(search) },
  (args) => ({ content: search(named(args)).map(({ title }) => ({ type: "text", text: title })) }),
);
