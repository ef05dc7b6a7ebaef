// TypeScript, in a worker that starts when this file is imported.

import { wrap } from "comlink";
import { createQueue } from "./queue.ts";
import type { TypeService } from "./worker.ts";

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

export const service = wrap<TypeService>(worker);
export const failure = new Promise((resolve) => worker.addEventListener("error", resolve));
export const ask = createQueue();
