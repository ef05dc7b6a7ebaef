// A `ReadableStream` of batches of rows, summarised in constant memory.

import { accumulator, type Summary } from "@variadic/core";

export async function summarizeLatency(
  batches: ReadableStream<{ milliseconds: number }[]>,
): Promise<Summary> {
  const total = accumulator();
  for await (const rows of batches) total.add(rows, { by: "milliseconds" });
  return total.summary();
}
