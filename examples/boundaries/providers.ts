// A tool for the providers' own SDKs. What a model sends goes to `runBook`.

import type Anthropic from "@anthropic-ai/sdk";
import { named, toJSONSchema, toStandardSchema } from "@variadic/core";
import type OpenAI from "openai";
import { book } from "./book.ts";

const schema = toJSONSchema(book, { strict: true });

export const anthropicTool: Anthropic.Tool = { name: "book", strict: true, input_schema: schema };

// OpenAI's `standardFunction` takes `toStandardSchema(f)` itself, but cannot wait for an `.async()` one.
export const openAITool: OpenAI.ChatCompletionTool = {
  type: "function",
  function: { name: "book", strict: true, parameters: schema },
};

const { validate } = toStandardSchema(book, { strict: true })["~standard"];

/** The tool's result, or the faults for the model to mend. */
export async function runBook(input: unknown): Promise<string> {
  const result = await validate(input);
  return result.issues ? JSON.stringify(result.issues) : book(named(result.value));
}
