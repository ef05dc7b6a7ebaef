// The type checker holds the recipes to their inferred types.

import type { Tool } from "@modelcontextprotocol/server";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { NamedArgsOf, toJSONSchema } from "@variadic/core";
import type { InferToolInput } from "ai";
import type { hc, InferRequestType } from "hono/client";
import { expectTypeOf } from "vitest";
import type { bookTool } from "./ai-sdk.ts";
import type { book } from "./book.ts";
import type { app } from "./hono.ts";
import type { hotel } from "./trpc.ts";
import type { bookInWorker } from "./worker-pool.ts";

type Booking = NamedArgsOf<typeof book>;
type Post = ReturnType<typeof hc<typeof app>>["bookings"]["$post"];

expectTypeOf<Booking["guest"]["name"]>().toEqualTypeOf<string>();
expectTypeOf<InferRequestType<Post>["json"]>().toEqualTypeOf<Booking>();
expectTypeOf<inferRouterInputs<typeof hotel>["book"]>().toEqualTypeOf<Booking>();
expectTypeOf<inferRouterOutputs<typeof hotel>["book"]>().toEqualTypeOf<string>();
expectTypeOf<InferToolInput<typeof bookTool>>().toEqualTypeOf<Booking>();
expectTypeOf<ReturnType<typeof bookInWorker>>().toEqualTypeOf<Promise<string>>();
expectTypeOf<ReturnType<typeof toJSONSchema>>().toExtend<Tool["inputSchema"]>();
