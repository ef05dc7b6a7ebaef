import { type CallTrial, type SumTrial, type Timing, TRIALS } from "./contenders.ts";

/** A worker for each trial, so that no contender warms or spoils the engine for another. */
function runTrial(trial: CallTrial | SumTrial, signal: AbortSignal): Promise<Timing> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<Timing>((resolve, reject) => {
    signal.onabort = () => reject(signal.reason);
    worker.onerror = (event) => reject(new Error(event.message ?? "the worker did not load"));
    worker.onmessage = ({ data }) => resolve(data);
    worker.postMessage(trial);
  }).finally(() => worker.terminate());
}

export async function* measureAll(signal: AbortSignal): AsyncGenerator<Timing> {
  for (const trial of TRIALS) {
    signal.throwIfAborted();
    yield await runTrial(trial, signal);
  }
}
