// A bad body or query gets a 400 with every field's error.

import { sValidator } from "@hono/standard-validator";
import { fn, named, t, toStandardSchema } from "@variadic/core";
import { Hono } from "hono";
import { book } from "./book.ts";

const search = fn("search")
  .param("beds", t.int)
  .option("floors", t.array(t.int), { default: [0] })
  .option("quiet", t.boolean, { default: false })
  .implement((filter) => filter);

export const app = new Hono()
  .post("/bookings", sValidator("json", toStandardSchema(book)), async (c) =>
    c.json(await book(named(c.req.valid("json")))),
  )
  .get("/rooms", sValidator("query", toStandardSchema(search, { from: "strings" })), (c) =>
    c.json(search(named(c.req.valid("query")))),
  );
