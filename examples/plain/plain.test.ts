import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import { expect, onTestFinished, test } from "vitest";
import { variadic } from "../command.ts";
import { app } from "./hono.ts";
import { Loans, openBranch, search } from "./library.generated.ts";
import { server } from "./mcp.ts";
import { CountedLoans } from "./service.ts";

test("the committed outputs are current", () => {
  expect(variadic("library/src/api.ts", "--standalone", "--check")).toEqual({
    stderr: "",
    status: 0,
  });
  expect(variadic("plain/library.ts", "--check")).toEqual({ stderr: "", status: 0 });
}, 60_000);

test("a plain function is an MCP tool", async () => {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1.0.0" });
  await Promise.all([server.connect(ours), client.connect(theirs)]);
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools[0]).toMatchObject({
    description: "Finds books by their titles.",
    inputSchema: {
      required: ["query"],
      properties: {
        limit: { type: "integer", maximum: 50, default: 10, description: "The most results." },
        sort: { enum: ["title", "year"], default: "title" },
      },
    },
  });
  const call = (json) => client.callTool({ name: "search", arguments: json });
  expect((await call({ query: "road", sort: "year", limit: 1 })).content).toEqual([
    { type: "text", text: "The Long Road" },
  ]);
  expect((await call({ query: "road", limit: 99 })).isError).toBe(true);
});

test("and a Hono route", async () => {
  const found = await app.request("/books?query=road&tags=travel&tags=novel&limit=5");
  expect((await found.json()).map(({ title }) => title)).toEqual(["A Road Home"]);
  const refused = await app.request("/books?limit=0.5&sort=price");
  const paths = (await refused.json()).error.map(({ path }) => path.join());
  expect([refused.status, paths.sort()]).toEqual([400, ["limit", "query", "sort"]]);
});

test("a service class checks its constructor and its methods", async () => {
  const [book] = search("bread");
  const loans = new CountedLoans(7);
  expect([loans.lend(book), loans.lent, loans.size]).toEqual([7, 1, 1]);
  expect(() => new Loans(0)).toThrow('Loans: "maxDays" must be at least 1');
  expect(() => loans.lend({ title: "Bread" })).toThrow("book.year");
  await expect(loans.giveBack(book)).rejects.toThrow('Loans.giveBack: "title" must be string');
  expect(openBranch()).toBeInstanceOf(Loans);
});
