import type { Report, Settings } from "@variadic/reader";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Job {
  readonly file: File;
  readonly settings: Settings;
}

export type JobState =
  | { readonly kind: "reading"; readonly progress: number }
  | { readonly kind: "done"; readonly report: Report }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "cancelled" };

/** Runs each job in a worker of its own, which ends with it. That frees its memory, and makes Cancel certain. */
export function useReport(job: Job): [state: JobState, cancel: () => void] {
  const [state, setState] = useState<JobState>({ kind: "reading", progress: 0 });
  const stop = useRef(() => {});
  useLayoutEffect(() => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const end = () => {
      worker.onmessage = null;
      worker.terminate();
    };
    worker.onmessage = ({ data }: MessageEvent<JobState>) => {
      if (data.kind !== "reading") end();
      setState(data);
    };
    worker.onerror = () =>
      setState({ kind: "failed", message: "The reader stopped. Reload the page to try again." });
    stop.current = end;
    setState({ kind: "reading", progress: 0 });
    worker.postMessage(job);
    return end;
  }, [job]);
  const cancel = () => {
    stop.current();
    setState({ kind: "cancelled" });
  };
  return [state, cancel];
}
