// Streams a file with one number on each line through a pool of workers, in constant memory.
// Run it with: tsx streaming/summarize-file.ts numbers.txt

import { createReadStream } from "node:fs";
import { type AccumulatorState, accumulator } from "@variadic/wasm";
import { Piscina } from "piscina";

const CHUNK_BYTES = 1 << 20;

async function* wholeLines(path: string): AsyncGenerator<string> {
  let unfinished = "";
  for await (const chunk of createReadStream(path, {
    encoding: "utf8",
    highWaterMark: CHUNK_BYTES,
  })) {
    const text = unfinished + chunk;
    const end = text.lastIndexOf("\n") + 1;
    unfinished = text.slice(end);
    yield text.slice(0, end);
  }
  yield unfinished;
}

const pool = new Piscina<string, AccumulatorState>({
  filename: new URL("worker.js", import.meta.url).href,
});
const total = accumulator();
const running: Promise<AccumulatorState>[] = [];

for await (const lines of wholeLines(process.argv[2] ?? "numbers.txt")) {
  running.push(pool.run(lines));
  // Waiting here keeps the reader from running ahead of the workers.
  if (running.length > 2 * pool.maxThreads) total.merge(await running.shift()!);
}
for (const state of await Promise.all(running)) total.merge(state);
await pool.close();
console.log(JSON.stringify(total.summary()));
