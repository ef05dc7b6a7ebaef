// The query's strings are parsed by the function's own types. A bad one gets a 400.

import { sValidator } from "@hono/standard-validator";
import { named, toStandardSchema } from "@variadic/core";
import { Hono } from "hono";
import { search } from "./library.generated.ts";

export const app = new Hono().get(
  "/books",
  sValidator("query", toStandardSchema(search, { from: "strings" })),
  (c) => c.json(search(named(c.req.valid("query")))),
);
