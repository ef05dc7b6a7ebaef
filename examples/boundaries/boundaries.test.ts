import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport as Transport1 } from "@modelcontextprotocol/sdk/inMemory.js";
import { ArgumentError, fn, t, toStandardSchema } from "@variadic/core";
import { generateText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { standardFunction } from "openai/helpers/standard-schema";
import { expect, onTestFinished, test } from "vitest";
import { bookTool } from "./ai-sdk.ts";
import { app } from "./hono.ts";
import { server } from "./mcp.ts";
import { server as server1 } from "./mcp-1.ts";
import { anthropicTool, openAITool, runBook } from "./providers.ts";
import { hotel } from "./trpc.ts";
import { bookInWorker, pool } from "./worker-pool.ts";

const GOOD = { room: "loft", guest: { name: "Ada" } };
const BAD = { room: "attic", guest: { name: 1 }, nights: 0.5 };
const BOOKED = "Ada has the loft for 1";

const pathsOf = (issues) => issues.map(({ path }) => path.join("."));

test("Hono answers 400 with every field's error, for a body and for a query", async () => {
  const post = (json) =>
    app.request("/bookings", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(json),
    });
  const faultsIn = async (response) => [response.status, pathsOf((await response.json()).error)];
  expect(await (await post(GOOD)).json()).toBe(BOOKED);
  expect(await faultsIn(await post(BAD))).toEqual([400, ["room", "guest.name", "nights"]]);

  const found = await app.request("/rooms?beds=2&floors=1&floors=3&quiet=on");
  expect(await found.json()).toEqual({ beds: 2, floors: [1, 3], quiet: true });
  expect(await faultsIn(await app.request("/rooms?floors=1&floors=x&quiet=very"))).toEqual([
    400,
    ["beds", "floors.1", "quiet"],
  ]);
});

test("a tRPC procedure", async () => {
  const caller = hotel.createCaller({});
  expect(await caller.book(GOOD)).toBe(BOOKED);
  const error = await caller.book(BAD).catch((thrown) => thrown);
  expect([error.code, pathsOf(error.cause.issues)]).toEqual([
    "BAD_REQUEST",
    ["room", "guest.name", "nights"],
  ]);
});

test("an MCP client lists the tool and calls it", async () => {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1.0.0" });
  await Promise.all([server.connect(ours), client.connect(theirs)]);
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools[0].inputSchema).toMatchObject({
    required: ["room", "guest"],
    properties: {
      room: { description: "The room's name\nMust be a free room." },
      guest: { required: ["name"] },
    },
  });
  const call = (json) => client.callTool({ name: "book", arguments: json });
  expect((await call(GOOD)).content).toEqual([{ type: "text", text: BOOKED }]);
  expect(await call(BAD)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(/must be a free room.*guest\.name.*nights/) }],
  });
});

test("so does one of version 1", async () => {
  const [ours, theirs] = Transport1.createLinkedPair();
  const client = new Client1({ name: "test", version: "1.0.0" });
  await Promise.all([server1.connect(ours), client.connect(theirs)]);
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools[0].inputSchema.required).toEqual(["room", "guest"]);
  const call = (json) => client.callTool({ name: "book", arguments: json });
  expect((await call(GOOD)).content).toEqual([{ type: "text", text: BOOKED }]);
  expect((await call(BAD)).isError).toBe(true);
});

test("the providers' SDKs get the strict schema", async () => {
  expect(anthropicTool.input_schema.properties.nights.anyOf).toEqual([
    { type: "integer" },
    { type: "null" },
  ]);
  expect(openAITool.function.parameters.required).toEqual(["room", "guest", "nights"]);
  expect(await runBook({ ...GOOD, nights: null })).toBe(BOOKED);
  expect(pathsOf(JSON.parse(await runBook(BAD)))).toEqual(["room", "guest.name", "nights"]);
});

test("OpenAI's standardFunction takes a signature that is not .async()", () => {
  const f = fn("f").rest("pairs", t.group(t.string, t.int)).option("n", t.int, { default: 1 });
  const parse = (signature) =>
    standardFunction({
      name: "f",
      parameters: toStandardSchema(signature, { strict: true }),
    }).$parseRaw('{ "pairs": [["a", 1]], "n": null }');
  expect(parse(f)).toEqual({ pairs: [["a", 1]] });
  expect(() => parse(f.async())).toThrow("synchronous");
});

test("the AI SDK gives a model the strict schema, and the tool gets no nulls", async () => {
  const input = JSON.stringify({ room: "loft", guest: { name: "Ada", email: null }, nights: null });
  const model = new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [{ type: "tool-call", toolCallId: "1", toolName: "book", input }],
      finishReason: { unified: "tool-calls" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    }),
  });
  const { toolResults } = await generateText({ model, prompt: "Book", tools: { book: bookTool } });
  expect(toolResults).toMatchObject([{ input: GOOD, output: BOOKED }]);
  expect(model.doGenerateCalls[0].tools[0].inputSchema).toMatchObject({
    required: ["room", "guest", "nights"],
    additionalProperties: false,
    properties: { guest: { required: ["name", "email"], additionalProperties: false } },
  });
});

test("an ArgumentError arrives from a worker with its code", async () => {
  onTestFinished(() => pool.destroy());
  expect(await bookInWorker(GOOD)).toBe(BOOKED);
  const error = await bookInWorker({ ...GOOD, room: "attic" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ArgumentError);
  expect(error).toMatchObject({ code: "type", parameter: "room" });
}, 60_000);
