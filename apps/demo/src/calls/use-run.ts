import { useEffect, useState } from "preact/hooks";
import type { Program, Run } from "./outcome.ts";

const TYPING_PAUSE_MS = 150;
const BUSY_SECONDS = 2;
const LIFE_SECONDS = 10;

/** Runs a program in a new worker, so that neither a loop nor a changed global outlives it. Gives a way to end it. */
function startRun(program: Program, show: (run: Run) => void): () => void {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let latest: Run = { outcomes: [], logs: [] };
  let [watchdog, lifetime]: (ReturnType<typeof setTimeout> | undefined)[] = [];
  const end = () => {
    clearTimeout(watchdog);
    clearTimeout(lifetime);
    worker.onmessage = null;
    worker.terminate();
  };
  const stop = (problem: string) => {
    end();
    show({ ...latest, problem });
  };
  const expire = () => {
    if (!latest.isWaiting) end();
    else stop(`Stopped after ${LIFE_SECONDS} seconds, while a promise was still pending.`);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    stop(event.message ?? "The code could not be run. Reload the page.");
  };
  worker.onmessage = ({ data }: MessageEvent<Run | "alive">) => {
    if (data === "alive") {
      // The clocks start now, so that a slow download is not taken for a slow program.
      lifetime ??= setTimeout(expire, LIFE_SECONDS * 1000);
      clearTimeout(watchdog);
      const message = `Stopped after ${BUSY_SECONDS} seconds. Is there an endless loop?`;
      watchdog = setTimeout(() => stop(message), BUSY_SECONDS * 1000);
    } else if (!data?.outcomes) stop("The code sent a message of its own.");
    else {
      latest = data;
      show(data);
    }
  };
  worker.postMessage(program);
  return end;
}

/** The program's run, and the last one that had no problem. */
export function useRun(
  { declaration, calls, compiled }: Program,
  mayRun: boolean,
): [run?: Run, lastGood?: Run] {
  const [runs, setRuns] = useState<[Run?, Run?]>([]);
  useEffect(() => {
    if (!mayRun) return;
    const show = (run: Run) => setRuns(([, lastGood]) => [run, run.problem ? lastGood : run]);
    let end = () => {};
    const timer = setTimeout(() => {
      end = startRun({ declaration, calls, compiled }, show);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      end();
    };
  }, [declaration, calls, compiled, mayRun]);
  return runs;
}
