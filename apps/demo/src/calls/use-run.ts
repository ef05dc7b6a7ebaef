import { useEffect, useState } from "preact/hooks";
import type { Program, Run } from "./outcome.ts";

const TYPING_PAUSE_MS = 150;
const TIME_LIMIT_SECONDS = 2;

function stopped(problem: string): Run {
  return { outcomes: [], logs: [], problem };
}

/** Each run has a new worker, so that neither a loop nor a changed global outlives it. */
export function useRun({ declaration, calls }: Program, mayRun: boolean): Run | undefined {
  const [run, setRun] = useState<Run>();
  useEffect(() => {
    if (!mayRun) return;
    let worker: Worker | undefined;
    const end = () => {
      clearTimeout(timer);
      if (worker) worker.onmessage = null;
      worker?.terminate();
    };
    const finish = (result: Run) => {
      end();
      setRun(result);
    };
    let timer = setTimeout(() => {
      worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onerror = (event) => {
        event.preventDefault();
        finish(stopped(event.message ?? "The code could not be run. Reload the page."));
      };
      worker.onmessage = ({ data }: MessageEvent<Run | "started">) => {
        if (data !== "started")
          return finish(data?.outcomes ? data : stopped("The code sent a message of its own."));
        // The clock starts now, so that a slow download is not taken for a slow program.
        const message = `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`;
        timer = setTimeout(() => finish(stopped(message)), TIME_LIMIT_SECONDS * 1000);
      };
      worker.postMessage({ declaration, calls });
    }, TYPING_PAUSE_MS);
    return end;
  }, [declaration, calls, mayRun]);
  return run;
}
